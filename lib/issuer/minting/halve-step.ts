import { decodeFunctionData, type Hex } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { batchCall } from "#lib/chain/transactions/halve.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { type BatchRow, decodeBatch } from "#lib/collection/batch.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { encodeMint } from "./steps.ts";

/** The rows of a batch's cards, where each card stands for the row that it came from. */
function toRows(cards: BatchRow[]): BatchRow[] {
  return [...Map.groupBy(cards, (row) => row)].map(([row, { length }]) => ({
    ...row,
    quantity: length,
  }));
}

function asBatch(call: Call): Call | undefined {
  const { functionName, args } = decodeFunctionData({ abi: cardCollectionAbi, data: call.data });
  const partOf = (items: unknown[], noun: string, data: Hex): Call => {
    return { to: call.to, data, label: `Part of a batch (${countOf(items.length, noun)})` };
  };

  if (functionName === "multicall") {
    const callFor = (part: Hex[]): Call =>
      partOf(part, "design", collectionCall("multicall", [part]));
    return batchCall([...args[0]], callFor, call.gas);
  }
  if (functionName !== "mintBatch") return undefined;

  const [key, start, names, words, skippedInAll] = args;
  const cards = decodeBatch(names, words).flatMap((row) => Array<BatchRow>(row.quantity).fill(row));
  const callFor = (part: BatchRow[], offset: number): Call => {
    // The last part passes over what is skipped. A job that stops before it is only behind on its
    // position, and the cards that it has minted are still known to be there.
    const skipped = offset + part.length === cards.length ? Number(skippedInAll) : 0;
    const batch = { position: Number(start) + offset, skipped, rows: toRows(part) };
    return partOf(part, "card", encodeMint(key, batch));
  };
  return batchCall(cards, callFor, call.gas);
}

/** Lets a step be halved. It goes by the data alone, which is all that a worker can pass on. */
export function halvable(call: Call): Call {
  return { ...call, halve: () => asBatch(call)?.halve?.() };
}
