import type { Address, Hex } from "viem";
import { encodeBatch } from "#lib/collection/batch.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import { countCards } from "#lib/sheets/read-row.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import type { Batch } from "./plan-batches.ts";
import { withoutChecksum } from "./probe-recipients.ts";

/** One transaction of a job. Its data is encoded when it is wanted: a preview needs none. */
export interface Step {
  label: string;
  /** What it is expected to need. */
  gas: number;
  encode(): Hex;
}

export function encodeMint(key: Hex, { position, rows, skipped }: Omit<Batch, "weight">): Hex {
  const plain = rows.map((row) => ({ ...row, recipient: withoutChecksum(row.recipient) }));
  return collectionCall("mintBatch", [
    key,
    BigInt(position),
    ...encodeBatch(plain),
    BigInt(skipped),
  ]);
}

/** `rate` is the gas that a unit of weight takes on this chain. */
export function batchSteps(key: Hex, batches: readonly Batch[], rate: number): Step[] {
  return batches.map((batch, at) => ({
    label: `Batch ${formatNumber(at + 1)} (${countOf(countCards(batch.rows), "card")})`,
    gas: Math.round(batch.weight * rate),
    encode: () => encodeMint(key, batch),
  }));
}

export function toCall(collection: Address, { label, gas, encode }: Step): Call {
  return { to: collection, data: encode(), gas: BigInt(gas), label };
}
