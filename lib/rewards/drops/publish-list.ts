import { type Address, concat, encodeFunctionData, type PublicClient } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import { cardDropsAbi } from "#lib/chain/generated/card-drops.ts";
import { inChunks } from "#lib/base/in-chunks.ts";
import type { Call, TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { type Drop, dropArgs, type DropRef } from "./drop.ts";
import { buildListTree } from "./list-tree.ts";
import { lowerCase, readList } from "./read-list.ts";

/** About two thirds of the gas that one transaction may use. */
export const ENTRIES_PER_TRANSACTION = 2500;

/** Each address once, and sorted, which hides the order of the issuer's sheet. */
export function normaliseList(addresses: readonly Address[]): Address[] {
  return [...new Set(addresses.map(lowerCase))].sort();
}

/** A part can't be estimated before the one before it is mined, yet its cost must be shown. */
export function gasToPublish(entries: Address[]): bigint {
  return 500_000n + 4_500n * BigInt(entries.length);
}

/** The calls that append `entries` to a list of which `published` are on chain. */
export function publishCalls(drop: DropRef, published: number, entries: Address[]): Call[] {
  return inChunks(entries, ENTRIES_PER_TRANSACTION).map((part, index) => {
    const offset = published + index * ENTRIES_PER_TRANSACTION;
    return {
      to: drop.contract,
      data: encodeFunctionData({
        abi: cardDropsAbi,
        functionName: "publishList",
        args: [...dropArgs(drop), BigInt(offset), concat(part)],
      }),
      gas: gasToPublish(part),
      label: `Addresses ${formatNumber(offset + 1)} to ${formatNumber(offset + part.length)}`,
    };
  });
}

/** Publishes what is missing of a drop's list, from the same addresses in any order. */
export async function planFinishList(
  client: PublicClient,
  drop: Drop,
  addresses: readonly Address[],
): Promise<TransactionPlan> {
  const list = normaliseList(addresses);
  if (list.length !== drop.listSize || buildListTree(drop, list).root !== drop.listRoot) {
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
    calls: publishCalls(drop, drop.published, missing),
    done: "The whole list is published.",
  };
}
