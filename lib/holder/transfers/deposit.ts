import type { Address, PublicClient } from "viem";
import { clockChangeOf } from "#lib/collection/holding/clock-change.ts";
import { readMany } from "#lib/collection/read-many.ts";
import { type ChosenCard, nameCards } from "./chosen-card.ts";
import { type MovableCard, readMovable } from "./read-movable.ts";

interface Deposit<Card> {
  account: Address;
  cards: readonly Card[];
  to: Address;
}

/** The account's own cards that would reach a custodian with an earlier holder's clock on them. */
export async function findStraying(
  client: PublicClient,
  { account, cards, to }: Deposit<MovableCard>,
): Promise<MovableCard[]> {
  const custodian = { address: to, isWhitelisted: true };
  const atRisk = cards.filter(
    (card) => card.owner === account && clockChangeOf(card, custodian) === "strays",
  );
  const questions = atRisk.map(({ collection }) => ({ address: collection, args: [to] as const }));
  const isCustodian = await readMany(client, "isHoldingTimeWhitelisted", questions);
  return atRisk.filter((_, position) => isCustodian[position]);
}

/** As `findStraying`, for cards that are yet to be read. That is spared unless `to` is a custodian. */
export async function readStraying(
  client: PublicClient,
  { account, cards: chosen, to }: Deposit<ChosenCard>,
): Promise<MovableCard[]> {
  const collections = new Set(chosen.map(({ collection }) => collection));
  const questions = [...collections].map((address) => ({ address, args: [to] as const }));
  if (!(await readMany(client, "isHoldingTimeWhitelisted", questions)).includes(true)) return [];
  const { cards } = await readMovable(client, account, chosen);
  return findStraying(client, { account, cards, to });
}

/** `cure` says how to start the clock from where the user is. */
export function warnOfStraying(cards: readonly ChosenCard[], cure: string): string[] {
  if (cards.length === 0) return [];
  return [
    `With this custodian ${nameCards(cards)} would not count for you, since the clock runs for ` +
      `an earlier holder. ${cure} Leave that out for a card that you have only borrowed.`,
  ];
}
