import type { Address, CallParameters, PublicClient, TransactionReceipt } from "viem";
import { revertDataOf } from "../errors/classify.ts";
import { explainRevert } from "../errors/explain-revert.ts";
import { STALE_NONCE_CURE } from "../errors/explain.ts";
import type { Fate } from "./watch.ts";

const SENTENCES: Record<Exclude<Fate["kind"], "mined">, string> = {
  cancelled: "The transaction was cancelled or replaced in the wallet, so it changed nothing.",
  dropped:
    "The network has dropped the transaction, so it changed nothing. If your wallet still " +
    "shows it as pending, cancel it there before you try again.",
  "nonce-gap":
    "The transaction is stuck: the wallet's count of this account's transactions (its nonce) " +
    `is ahead of the chain's, as happens after a local chain is reset. ${STALE_NONCE_CURE}`,
  "replaced-long-ago":
    "Another transaction of this account took this one's place while the page was away. " +
    "Your wallet's activity shows whether it was sped up or cancelled.",
};

/** A receipt holds no reason, but running the call again mostly meets the same one. */
export async function explainCall(
  client: PublicClient,
  account: Address,
  { to, data, value }: Pick<CallParameters, "to" | "data" | "value">,
): Promise<string> {
  const revert = await client
    .call({ account, to, data, value })
    .then(() => undefined, revertDataOf);
  return revert ? explainRevert(revert) : "";
}

async function findReason(client: PublicClient, receipt: TransactionReceipt): Promise<string> {
  const sent = await client
    .getTransaction({ hash: receipt.transactionHash })
    .catch(() => undefined);
  if (!sent) return "";
  if (receipt.gasUsed === sent.gas) return "It ran out of gas.";
  return explainCall(client, sent.from, { to: sent.to, data: sent.input, value: sent.value });
}

/** Why a transaction did not do what it was meant to. */
export async function explainFate(client: PublicClient, fate: Fate): Promise<string> {
  if (fate.kind !== "mined") return SENTENCES[fate.kind];
  const reason = await findReason(client, fate.receipt);
  return `The transaction was mined but failed, so only its fee was paid. ${reason}`.trim();
}
