import type { Address, PublicClient } from "viem";
import type { ChainCard } from "#lib/collection/cards/read-card.ts";
import { readMany } from "#lib/collection/read-many.ts";
import { UserError } from "#lib/base/user-error.ts";
import { countOf } from "#lib/base/format/count.ts";
import { cardKey, type ChosenCard, titleWithId } from "./chosen-card.ts";

export type MovableCard = Omit<ChainCard, "level">;

export interface Movable {
  cards: MovableCard[];
  /** Says which of the chosen cards were left out, if any were. */
  warnings: string[];
}

/** Of the chosen cards, those that `account` owns or is approved to move, as they are now. */
export async function readMovable(
  client: PublicClient,
  account: Address,
  chosen: readonly ChosenCard[],
): Promise<Movable> {
  const byId = chosen.map(({ collection, id }) => ({
    address: collection,
    args: [BigInt(id)] as const,
  }));
  const [owners, holdings, approved] = await Promise.all([
    readMany(client, "ownerOf", byId),
    readMany(client, "holdingOf", byId),
    readMany(client, "getApproved", byId),
  ]);
  const existing = chosen.flatMap(({ collection, collectionName, id, name }, position) => {
    const [owner, holding] = [owners[position], holdings[position]];
    if (!owner || !holding) return [];
    const [holder, heldSince, counts] = holding;
    const card = { collection, collectionName, id, name, owner, holder, counts };
    const isPermitted = owner === account || approved[position] === account;
    return { card: { ...card, heldSince: Number(heldSince) }, isPermitted };
  });

  const [whitelisted, operating] = await Promise.all([
    readMany(
      client,
      "isHoldingTimeWhitelisted",
      existing.map(({ card }) => ({ address: card.collection, args: [card.owner] as const })),
    ),
    readMany(
      client,
      "isApprovedForAll",
      existing.map(({ card }) => ({
        address: card.collection,
        args: [card.owner, account] as const,
      })),
    ),
  ]);
  const cards = existing.flatMap(({ card, isPermitted }, position) =>
    isPermitted || operating[position]
      ? { ...card, isOwnerWhitelisted: whitelisted[position] === true }
      : [],
  );
  return { cards, warnings: describeLost(chosen, cards) };
}

function describeLost(chosen: readonly ChosenCard[], movable: ChosenCard[]): string[] {
  const kept = new Set(movable.map(cardKey));
  const lost = chosen.filter((card) => !kept.has(cardKey(card)));
  const [first, second] = lost;
  if (!first) return [];
  const sentence = second
    ? `${countOf(lost.length, "card")} are no longer yours to move`
    : `${titleWithId(first)} is no longer yours to move`;
  if (movable.length === 0) throw new UserError(`${sentence}.`);
  return [`${sentence}, and will be left out.`];
}
