import type { Address, Hex, PublicClient } from "viem";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { countOf } from "#lib/base/format/count.ts";
import { inChunks } from "#lib/base/in-chunks.ts";
import { fitBatches, type Fitting } from "#lib/chain/transactions/fit-batches.ts";
import { batchCall } from "#lib/chain/transactions/halve.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";

interface OfCollection {
  collection: Address;
  collectionName: string;
}

interface Packing<Item> extends Pick<Fitting<Item>, "explain"> {
  account: Address;
  items: readonly Item[];
  /** What the items are, to label a step: "card". */
  noun: string;
  encode: (item: Item) => Hex;
}

/**
 * Nodes pass on no transaction over 128 kB, and a transfer takes 192 bytes of a multicall. This
 * many also take only two thirds of the computation that Kaia allows.
 */
const MAX_ITEMS = 500;

/** One transaction for each collection, tried on the chain. Only one too large to mine is split. */
export async function packCalls<Item extends OfCollection>(
  client: PublicClient,
  { account, items, noun, encode, explain }: Packing<Item>,
): Promise<Call[]> {
  function callFor(part: Item[]): Call {
    const [first] = part as [Item];
    return {
      to: first.collection,
      data: part.length > 1 ? collectionCall("multicall", [part.map(encode)]) : encode(first),
      label: `${first.collectionName}, ${countOf(part.length, noun)}`,
    };
  }

  const byCollection = [...Map.groupBy(items, ({ collection }) => collection).values()];
  const batches = byCollection.flatMap((own) => inChunks(own, MAX_ITEMS));
  const fitted = await fitBatches(client, batches, { account, callFor, explain });
  return fitted.map((batch) => batchCall(batch.items, callFor, batch.gas));
}
