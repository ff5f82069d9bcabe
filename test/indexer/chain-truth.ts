import assert from "node:assert/strict";
import { type Address, getContract, hexToBytes, parseAbi, zeroAddress } from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { readAllPages } from "#lib/site/index/api.ts";
import type { Holder } from "#lib/site/index/types.ts";
import type { TestChain } from "../support/chain.ts";
import { ACCOUNTS } from "./random-history.ts";
import type { TestIndex } from "./start-index.ts";

/** The name as bytes, since viem would drop a leading BOM from a string. */
const rawCardsAbi = parseAbi(["function cards(uint256) view returns (bytes, uint256)"]);

export type TrueCard = Awaited<ReturnType<typeof readTrueCards>>[number];

/** What the contract itself says of every card that still exists, by id. */
export async function readTrueCards({ client }: TestChain, address: Address, ids: bigint[]) {
  const { read } = getContract({ address, abi: cardCollectionAbi, client });
  const raw = getContract({ address, abi: rawCardsAbi, client });
  const cards = await Promise.all(
    ids
      .toSorted((a, b) => (a < b ? -1 : 1))
      .map(async (id) => {
        const owner = await read.ownerOf([id]).catch(() => undefined);
        if (!owner) return [];
        const [[name, level], [holder, heldSince, counts], approved] = await Promise.all([
          raw.read.cards([id]),
          read.holdingOf([id]),
          read.getApproved([id]),
        ]);
        const facts = { name: Buffer.from(hexToBytes(name)).toString(), level: Number(level) };
        const holding = { owner, holder, heldSince: Number(heldSince), counts };
        return [{ id: String(id), ...facts, ...holding, approved }];
      }),
  );
  return cards.flat();
}

export function holdersOf(cards: TrueCard[], at: number): Holder[] {
  const counting = cards.filter((card) => card.counts);
  return [...Map.groupBy(counting, (card) => card.holder)]
    .map(([address, held]) => ({
      address,
      cards: held.length,
      longestHeld: at - Math.min(...held.map((card) => card.heldSince)),
    }))
    .sort(
      (a, b) =>
        b.longestHeld - a.longestHeld || b.cards - a.cards || (a.address < b.address ? -1 : 1),
    );
}

/** Compares every card, and every account's cards and approvals, with the contract's answers. */
export async function assertIndexEqualsChain(
  chain: TestChain,
  { index, caughtUp }: Pick<TestIndex, "index" | "caughtUp">,
  collection: Address,
  ids: bigint[],
): Promise<void> {
  await caughtUp();
  const { read } = getContract({
    address: collection,
    abi: cardCollectionAbi,
    client: chain.client,
  });
  const truth = await readTrueCards(chain, collection, ids);
  const listed = await readAllPages((paging) => index.cards({ collection, ...paging, limit: 7 }));

  function essence(card: Omit<TrueCard, "approved">) {
    const { id, name, level, owner, holder, heldSince, counts } = card;
    return { id, name, level, owner, holder, heldSince, counts };
  }
  assert.deepEqual(listed.map(essence), truth.map(essence));
  assert.equal((await index.collection({ collection }))?.totalSupply, truth.length);

  const everyone = ACCOUNTS.map(chain.address);
  const approvedForAll = new Set<string>();
  for (const owner of everyone) {
    for (const operator of everyone) {
      if (await read.isApprovedForAll([owner, operator])) approvedForAll.add(owner + operator);
    }
  }

  const here = <Item extends { collection: Address }>(items: Item[]) =>
    items.filter((item) => item.collection === collection);
  const idsOf = (cards: { id: string }[]) => cards.map(({ id }) => id).sort();

  for (const account of everyone) {
    const small = { account, limit: 3 };
    const own = await readAllPages((paging) => index.accountCards({ ...paging, ...small }));
    const isOwn = (card: TrueCard) =>
      card.owner === account || (card.holder === account && card.counts);
    assert.deepEqual(idsOf(here(own)), idsOf(truth.filter(isOwn)));

    const movable = await readAllPages((paging) => index.movableCards({ ...paging, ...small }));
    const mayMove = ({ owner, approved }: TrueCard) =>
      owner !== account && (approved === account || approvedForAll.has(owner + account));
    assert.deepEqual(idsOf(here(movable)), idsOf(truth.filter(mayMove)));

    const given = await readAllPages((paging) => index.approvals({ ...paging, ...small }));
    const forAll = everyone.filter((operator) => approvedForAll.has(account + operator));
    const forOne = truth.filter((card) => card.owner === account && card.approved !== zeroAddress);
    assert.deepEqual(
      here(given)
        .map(({ operator, tokenId }) => `${operator} ${tokenId}`)
        .sort(),
      [
        ...forAll.map((operator) => `${operator} null`),
        ...forOne.map(({ approved, id }) => `${approved} ${id}`),
      ].sort(),
    );
  }
}
