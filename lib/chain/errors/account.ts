import { parseAbi } from "viem";
import { shortAddress } from "#lib/base/format/address.ts";
import type { Sentences } from "./sentences.ts";

/** Those errors of a member's account, and of EntryPoint, that a member can meet. */
export const accountErrorsAbi = parseAbi([
  "error AccountUnauthorized(address sender)",
  "error UnusableSigner(bytes signer)",
  "error MultiSignerERC7913AlreadyExists(bytes signer)",
  "error MultiSignerERC7913NonexistentSigner(bytes signer)",
  "error MultiSignerERC7913UnreachableThreshold(uint64 signers, uint64 threshold)",
  "error FailedOp(uint256 index, string reason)",
]);

const OVERTAKEN = "The account has done something else since this was confirmed. Try again.";
/** By the code that begins EntryPoint's reason. */
const FAILED_OPERATIONS: Record<string, string> = {
  AA10: OVERTAKEN,
  AA24: "This passkey can't sign for the account. Sign in again, with another one if you have it.",
  AA25: OVERTAKEN,
};

export const accountSentences: Sentences<typeof accountErrorsAbi> = {
  AccountUnauthorized: ([sender]) => `${shortAddress(sender)} may not act for this account.`,
  UnusableSigner: () => "That is neither a passkey nor a wallet that could sign for the account.",
  MultiSignerERC7913AlreadyExists: () => "That passkey or wallet was added already.",
  MultiSignerERC7913NonexistentSigner: () => "That passkey or wallet was removed already.",
  MultiSignerERC7913UnreachableThreshold: () =>
    "This is the account's last way in, so it can't be removed. Add another one first.",
  FailedOp: ([, reason]) =>
    FAILED_OPERATIONS[reason.slice(0, 4)] ?? `The account's action was refused: ${reason}.`,
};
