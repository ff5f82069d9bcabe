import { type Address, encodeFunctionData, type Hex } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { shortAddress } from "#lib/base/format/address.ts";
import { memberAccountAbi as abi } from "#lib/chain/generated/member-account.ts";
import type { Call, TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { type Passkey, signerOf, walletOf } from "./account.ts";

function signerCall(
  account: Address,
  functionName: "addSigner" | "removeSigner",
  signer: Hex,
): Call {
  return { to: account, data: encodeFunctionData({ abi, functionName, args: [signer] }) };
}

/** "wallet 0x12…34", or "passkey 9F2C": a passkey is known by the end of its key. */
export function nameSigner(signer: Hex): string {
  const wallet = walletOf(signer);
  return wallet ? `wallet ${shortAddress(wallet)}` : `passkey ${signer.slice(-4).toUpperCase()}`;
}

export function planAddPasskey({ account, publicKey }: Passkey): TransactionPlan {
  return {
    title: "Add the new passkey",
    action: "Add",
    effects: [
      "The new passkey will open this account too, and can do all that you can.",
      "Confirm this with the passkey or wallet that you had before.",
    ],
    calls: [signerCall(account, "addSigner", signerOf(publicKey))],
    done: "The new passkey now opens your account.",
  };
}

export function planAddWallet(account: Address, wallet: Address): TransactionPlan {
  if (wallet === account) throw new UserError("That is this account's own address.");
  return {
    title: "Add a wallet",
    action: "Add",
    effects: [
      `The wallet ${wallet} will be able to move your cards, even if this site is gone.`,
      "Your cards stay where they are, and their clocks keep running.",
    ],
    warnings: [
      "Add only a wallet of your own. Whoever has it can take every card, and lock you out.",
    ],
    calls: [signerCall(account, "addSigner", wallet)],
    done: "The wallet can now act for your account.",
  };
}

interface Removal {
  account: Address;
  signer: Hex;
  signers: readonly Hex[];
  /** The one with which the member is signing now. */
  inUse: Hex;
}

export function planRemoveSigner({ account, signer, signers, inUse }: Removal): TransactionPlan {
  const name = nameSigner(signer);
  const others = signers.filter((other) => other !== signer).map(nameSigner);
  return {
    title: `Remove the ${name}`,
    action: "Remove",
    effects: [
      `The ${name} will no longer open this account.`,
      "Any approval that it gave stays until you revoke it. If it was in the wrong hands, look at My approvals.",
    ],
    ...(signer === inUse && {
      warnings: [
        `You are using it now. Unless you have the ${others.join(" or the ")}, your cards are lost.`,
      ],
      confirmation: "remove",
    }),
    calls: [signerCall(account, "removeSigner", signer)],
    done: `The ${name} was removed.`,
  };
}
