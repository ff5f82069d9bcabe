import { classifyError, type FailureKind, revertDataOf, wordsOf } from "./classify.ts";
import { explainRevert } from "./explain-revert.ts";
import { UserError } from "#lib/base/user-error.ts";

export const STALE_NONCE_CURE =
  "Clear this account's activity in your wallet (in MetaMask: Settings, Advanced, " +
  "Clear activity tab data) and try again.";

const SENTENCES: Record<Exclude<FailureKind, "reverted" | "unknown">, string> = {
  rejected: "The request was declined in the wallet.",
  busy: "Your wallet is already waiting for an answer. Open it, and finish that request first.",
  funds: "This account has too little to pay for the transaction. Add funds and try again.",
  nonce:
    "The wallet's count of this account's transactions (its nonce) differs from the chain's, " +
    `as happens after a local chain is reset. ${STALE_NONCE_CURE}`,
  "too-large":
    "The node won't take a transaction this large, or with a fee this high. Do less at once, " +
    "or try again when fees are lower.",
  unreachable: "The chain's RPC endpoint isn't answering. Try again once it is back.",
};

/** Any failure as a plain sentence. It never holds an endpoint's URL, which may be a secret. */
export function explainError(error: unknown): string {
  if (error instanceof UserError) return error.message;

  const kind = classifyError(error);
  if (kind === "reverted") return explainRevert(revertDataOf(error));
  if (kind !== "unknown") return SENTENCES[kind];

  const words = typeof error === "string" ? error : wordsOf(error).at(-1);
  return words?.replace(/\b(https?|wss?):\/\/\S+/g, "the endpoint") || "Something went wrong.";
}
