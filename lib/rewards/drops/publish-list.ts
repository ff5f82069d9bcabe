import { type Address, concat, encodeFunctionData, type PublicClient } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { cardDropsAbi } from "#lib/chain/generated/card-drops.ts";
import { inChunks } from "#lib/base/in-chunks.ts";
import { fitFirstBatch } from "#lib/chain/transactions/fit-batches.ts";
import { batchCall, type CallFor } from "#lib/chain/transactions/halve.ts";
import { readBatchBudget } from "#lib/chain/transactions/limits.ts";
import type { Call, TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { type Drop, dropArgs, type DropRef } from "./drop.ts";
import { buildListTree } from "./list-tree.ts";
import { lowerCase, readList } from "./read-list.ts";

/** 50 kB of call data. Fewer go into a transaction where they need too much gas. */
const MOST_PER_TRANSACTION = 2500;

/** Each address once, and sorted, which hides the order of the issuer's sheet. */
export function normaliseList(addresses: readonly Address[]): Address[] {
  return [...new Set(addresses.map(lowerCase))].sort();
}

/** Whether the drop was created with these addresses, in any order. */
export function isListOf(drop: Drop, addresses: readonly Address[]): boolean {
  const list = normaliseList(addresses);
  if (list.length !== drop.listSize) return false;
  return list.length === 0 || buildListTree(drop, list).root === drop.listRoot;
}

/** The call that appends `entries` to a list of which `offset` are on chain. */
export function publishCall(drop: DropRef, entries: Address[], offset: number): Call {
  return {
    to: drop.contract,
    data: encodeFunctionData({
      abi: cardDropsAbi,
      functionName: "publishList",
      args: [...dropArgs(drop), BigInt(offset), concat(entries)],
    }),
    label: `Addresses ${formatNumber(offset + 1)} to ${formatNumber(offset + entries.length)}`,
  };
}

/**
 * Cuts a list into parts that the chain takes. A part can't be estimated before the one before it
 * is mined, so the first, tried in the owner's name, gives the size and the price of all.
 */
export async function listCalls(
  client: PublicClient,
  { collection }: DropRef,
  entries: Address[],
  callFor: CallFor<Address>,
): Promise<Call[]> {
  const [account, budget] = await Promise.all([
    client.readContract({ address: collection, abi: cardCollectionAbi, functionName: "owner" }),
    readBatchBudget(client),
  ]);
  const most = Math.min(entries.length, MOST_PER_TRANSACTION);
  const { size, gas } = await fitFirstBatch(client, { most, budget }, (size) => ({
    ...callFor(entries.slice(0, size), 0),
    account,
  }));
  return inChunks(entries, size).map((part, at) =>
    batchCall(
      part,
      (some, offset) => callFor(some, at * size + offset),
      BigInt(Math.round((gas * part.length) / size)),
    ),
  );
}

/** Publishes what is missing of a drop's list, from the same addresses in any order. */
export async function planFinishList(
  client: PublicClient,
  drop: Drop,
  addresses: readonly Address[],
): Promise<TransactionPlan> {
  const list = normaliseList(addresses);
  if (!isListOf(drop, list)) {
    throw new UserError(
      `These are not the ${countOf(drop.listSize, "address", "addresses")} that the drop was ` +
        "created with. Choose the same sheet, or close the drop and create another.",
    );
  }

  const published = new Set(await readList(client, drop));
  const missing = list.filter((entry) => !published.has(entry));
  return {
    title: "Finish the allowlist",
    action: "Publish",
    effects: [
      `The last ${countOf(missing.length, "address", "addresses")} will be published on chain.`,
      "Then the drop takes claims, within its window.",
    ],
    calls: await listCalls(client, drop, missing, (part, offset) =>
      publishCall(drop, part, drop.published + offset),
    ),
    done: "The whole list is published.",
  };
}
