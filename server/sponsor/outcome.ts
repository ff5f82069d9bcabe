import { type Hash, type PublicClient, TransactionReceiptNotFoundError } from "viem";
import { wentThrough } from "#lib/holder/passkeys/entry-point.ts";
import type { Unmined } from "./ledger.ts";

export interface Outcome {
  state: "done" | "failed" | "dropped";
  cost: bigint;
  hash?: Hash;
}

export function ignoreMissing(error: unknown): undefined {
  if (!(error instanceof TransactionReceiptNotFoundError)) throw error;
}

/** Of whichever version was mined. Undefined if the node has a receipt for none. */
export async function readOutcome(
  client: PublicClient,
  { versions }: Unmined,
): Promise<Outcome | undefined> {
  for (const { hash, isBlank } of versions) {
    const receipt = await client.getTransactionReceipt({ hash }).catch(ignoreMissing);
    if (!receipt) continue;
    const { l1Fee } = receipt as { l1Fee?: bigint | string | null };
    const cost = receipt.gasUsed * receipt.effectiveGasPrice + BigInt(l1Fee ?? 0);
    return { state: !isBlank && wentThrough(receipt) ? "done" : "failed", cost, hash };
  }
  return undefined;
}
