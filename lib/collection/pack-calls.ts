import type { Address, Hex, PublicClient } from "viem";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { classifyError, revertDataOf } from "#lib/chain/errors/classify.ts";
import { decodeRevert } from "#lib/chain/errors/explain-revert.ts";
import { countOf } from "#lib/base/format/count.ts";
import { inChunks } from "#lib/base/in-chunks.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { TRANSACTION_GAS_CAP } from "#lib/chain/transactions/quote.ts";

interface OfCollection {
  collection: Address;
  collectionName: string;
}

interface Packing<Item> {
  account: Address;
  items: readonly Item[];
  /** What the items are, to label a step: "card". */
  noun: string;
  encode: (item: Item) => Hex;
  /** The error to throw for an item that the chain refuses; `cause` itself unless given. */
  explain?: (item: Item, cause: unknown) => Promise<Error>;
}

/** Leaves a little for state that changes before the transaction is mined. */
const GAS_BUDGET = (TRANSACTION_GAS_CAP * 98n) / 100n;
/** Nodes pass on no transaction over 128 kB, and a transfer takes 192 bytes of a multicall. */
const MAX_ITEMS = 640;

/** A multicall that runs out of gas reverts with `FailedCall`, or with nothing. */
function mayBeOutOfGas(error: unknown): boolean {
  const data = revertDataOf(error);
  return !data || decodeRevert(data)?.name === "FailedCall";
}

/** One transaction for each collection, tried on the chain. Only one too large to mine is split. */
export async function packCalls<Item extends OfCollection>(
  client: PublicClient,
  { account, items, noun, encode, explain }: Packing<Item>,
): Promise<Call[]> {
  async function packParts(whole: Item[], size: number): Promise<Call[]> {
    const calls: Call[] = [];
    for (const part of inChunks(whole, size)) calls.push(...(await pack(part)));
    return calls;
  }

  async function pack(part: Item[]): Promise<Call[]> {
    const [first, second] = part;
    if (!first) return [];
    const to = first.collection;
    const data = second ? collectionCall("multicall", [part.map(encode)]) : encode(first);
    const call = { to, data, label: `${first.collectionName}, ${countOf(part.length, noun)}` };

    let gas: bigint;
    try {
      gas = await client.estimateGas({ account, to, data });
    } catch (error) {
      const kind = classifyError(error);
      // The review says what the account lacks.
      if (kind === "funds") return [call];
      if (kind === "unreachable") throw error;
      if (!second) throw (await explain?.(first, error)) ?? error;
      // Halving finds the item at fault, or else parts that are small enough.
      const calls = await packParts(part, Math.ceil(part.length / 2));
      if (mayBeOutOfGas(error)) return calls;
      throw error;
    }
    if (gas <= GAS_BUDGET || !second) return [call];
    return packParts(part, Math.ceil(part.length / (Number(gas / GAS_BUDGET) + 1)));
  }

  const collections = [...new Set(items.map(({ collection }) => collection))];
  const calls = await Promise.all(
    collections.map((address) =>
      packParts(
        items.filter(({ collection }) => collection === address),
        MAX_ITEMS,
      ),
    ),
  );
  return calls.flat();
}
