import assert from "node:assert/strict";
import type { Address } from "viem";
import { readAllPages } from "#lib/site/index/api.ts";
import type { IndexClient } from "#lib/site/index/client.ts";
import { CARD_SORTS } from "#lib/site/index/types.ts";
import type { DeployedChain } from "../support/deployed-chain.ts";
import { actionsOn } from "./collection-actions.ts";
import type { TestIndex } from "./start-index.ts";

/** The name whose folded form is the longest, and must still fit in an index's row. */
const MOST_EXPANDED = "\ufdfa".repeat(42);

export const FARMER = "0x0000000000000000000000000000000000000111";
export const NEIGHBOUR = "0x0000000000000000000000000000000000000222";

/** So many cards that a search's pages end in the midst of the index's list of names. */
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

/** The index searches names that it read earlier, and must not miss what has happened since. */
export async function assertSearchesFollowChanges(
  chain: DeployedChain,
  { index, caughtUp, lines }: TestIndex,
): Promise<void> {
  const collection = await chain.newCollection();
  const { mint, mintRows, send, transfer } = actionsOn(chain, collection);
  const row = (name: string, quantity: number) => ({
    recipient: chain.address(2),
    name,
    level: 1,
    quantity,
  });
  await mintRows([
    row("King", 2),
    row("Pawn", 200),
    row("King", 1),
    row("Pawn", 200),
    row("King", 1),
  ]);

  async function assertFindsKings(): Promise<void> {
    await caughtUp();
    for (const sort of CARD_SORTS) {
      const all = await readAllPages((paging) => index.cards({ collection, sort, ...paging }));
      const ask = (cursor?: string | null) =>
        index.cards({ collection, sort, search: "king", cursor: cursor ?? undefined, limit: 1 });
      const expected = all.filter(({ name }) => /king/i.test(name));
      let page = await ask();
      for (const [nth, card] of expected.entries()) {
        assert.deepEqual(page?.items, [card], sort);
        if (nth > 0)
          assert.deepEqual((await ask(page?.previousCursor))?.items, [expected[nth - 1]]);
        assert.equal(page?.nextCursor === null, nth === expected.length - 1);
        page = await ask(page?.nextCursor);
      }
    }
  }

  const fork = await chain.controls.snapshot();
  await send(2, "burn", 202n);
  await assertFindsKings();

  await mint("Viking", 3);
  await send(1, "setLevel", 403n, 3n);
  await chain.controls.increaseTime({ seconds: 60 });
  await transfer(0n, 2, 3);
  await assertFindsKings();

  // Card 202 comes back with no event, to a list that was read without it.
  await chain.controls.revert({ id: fork });
  await chain.controls.mine({ blocks: 6 });
  await assertFindsKings();
  // Searches are right without a list too, only slow.
  assert.doesNotMatch(lines.join("\n"), /names could not be read/);
}
