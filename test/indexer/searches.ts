import assert from "node:assert/strict";
import type { Address } from "viem";
import { readAllPages } from "#lib/site/index/api.ts";
import type { IndexClient } from "#lib/site/index/client.ts";
import { CARD_SORTS } from "#lib/site/index/types.ts";
import type { DeployedChain } from "../support/deployed-chain.ts";
import { actionsOn } from "./collection-actions.ts";

/** The name whose folded form is the longest, and must still fit in an index's row. */
const MOST_EXPANDED = "\ufdfa".repeat(42);

export const FARMER = "0x0000000000000000000000000000000000000111";
export const NEIGHBOUR = "0x0000000000000000000000000000000000000222";

/** So many pawns that the index takes the word for a common one, which it searches another way. */
export async function mintHaystack(chain: DeployedChain): Promise<Address> {
  const collection = await chain.newCollection();
  const { mintRows } = actionsOn(chain, collection);
  const cards = (name: string, quantity: number, level = 1, recipient: Address = FARMER) => ({
    recipient,
    name,
    level,
    quantity,
  });
  await mintRows([cards("King", 3), cards("Pawn", 400), cards("Spawn 12", 2, 3, NEIGHBOUR)]);
  await mintRows([cards("Pawn", 400, 2, NEIGHBOUR), cards("Awning", 2), cards(MOST_EXPANDED, 1)]);
  await mintRows([cards("Pawn", 400), cards("King", 2, 5), cards("王様", 2)]);
  return collection;
}

/** A search gives the cards of the whole list that match, in the list's order. */
export async function assertSearchesFilter(index: IndexClient, collection: Address): Promise<void> {
  for (const list of [...CARD_SORTS.map((sort) => ({ sort })), { owner: NEIGHBOUR } as const]) {
    const all = await readAllPages((paging) => index.cards({ collection, ...list, ...paging }));
    for (const search of ["pawn", "awn", "spawn", "pawp", "king", "n", "王", "12", "\ufdfa"]) {
      const expected = all.filter(
        ({ id, name }) => id === search || name.toLowerCase().includes(search),
      );
      const limit = Math.ceil((expected.length + 1) / 3);
      const found = await readAllPages(({ cursor }) =>
        index.cards({ collection, ...list, search, cursor, limit }),
      );
      assert.deepEqual(found, expected, JSON.stringify({ search, ...list }));
    }
  }
}
