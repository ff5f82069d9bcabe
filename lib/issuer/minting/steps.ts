import type { Address, Hex } from "viem";
import { encodeBatch } from "#lib/collection/batch.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { formatNumber } from "#lib/base/format/count.ts";
import { countCards } from "#lib/sheets/read-row.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import type { Batch } from "./plan-batches.ts";
import { withoutChecksum } from "./probe-recipients.ts";

/** One transaction of a job. Its data is encoded when it is wanted: a preview needs none. */
export interface Step {
  label: string;
  /** The most that it is expected to use. */
  gas: number;
  cards: number;
  encode(): Hex;
}

/** "Card 7", "Cards 1 to 330". */
export function labelRange(noun: string, first: number, count: number): string {
  const last = first + count - 1;
  return count === 1
    ? `${noun} ${formatNumber(first)}`
    : `${noun}s ${formatNumber(first)} to ${formatNumber(last)}`;
}

export function batchSteps(key: Hex, batches: readonly Batch[]): Step[] {
  let before = 0;
  return batches.map(({ position, skipped, rows, gas }) => {
    const cards = countCards(rows);
    const label = labelRange("Card", before + 1, cards);
    before += cards;
    const encode = (): Hex => {
      const plain = rows.map((row) => ({ ...row, recipient: withoutChecksum(row.recipient) }));
      const batch = encodeBatch(plain);
      return collectionCall("mintBatch", [key, BigInt(position), ...batch, BigInt(skipped)]);
    };
    return { label, gas, cards, encode };
  });
}

/** `headroom` is how much more than its expected gas a step is given as its limit. */
export function toCall(collection: Address, step: Step, headroom: number): Call {
  const gas = BigInt(Math.floor(step.gas * headroom));
  return { to: collection, data: step.encode(), gas, label: step.label };
}
