import type { Address, Hash } from "viem";
import type { BatchRow } from "#lib/collection/batch.ts";
import type { PastBatch } from "./read-history.ts";

export interface ReceivedCard {
  id: bigint;
  level: number;
  transaction: Hash;
}

/** Pops in the order of minting. */
type Stack = ReceivedCard[];

/** A sheet that was saved on another system may spell the same accents differently. */
function keyOf(recipient: Address, name: string): string {
  return recipient + name.normalize();
}

/** Each recipient's cards of each name, by level. */
function stackCards(batches: readonly PastBatch[]): Map<string, Map<number, Stack>> {
  const stacks = new Map<string, Map<number, Stack>>();
  for (const { cards, transaction } of batches.toReversed()) {
    for (const { id, owner, name, level } of cards.toReversed()) {
      const byLevel = stacks.get(keyOf(owner, name)) ?? new Map<number, Stack>();
      const stack = byLevel.get(level) ?? [];
      stack.push({ id, level, transaction });
      stacks.set(keyOf(owner, name), byLevel.set(level, stack));
    }
  }
  return stacks;
}

/**
 * For each row, the cards of its name that its recipient was minted in `batches`. A card answers for
 * one row only: first for a row of its own level, then for any, since an edited level is no reason
 * for a second card.
 */
export function matchCards(
  rows: readonly BatchRow[],
  batches: readonly PastBatch[],
): ReceivedCard[][] {
  const stacks = stackCards(batches);
  const matches = rows.map((row) => ({
    row,
    byLevel: stacks.get(keyOf(row.recipient, row.name)),
    cards: [] as ReceivedCard[],
  }));

  const take = ({ row, byLevel, cards }: (typeof matches)[number], level: number): void => {
    const stack = byLevel?.get(level) ?? [];
    const wanted = Math.min(row.quantity - cards.length, stack.length);
    for (const card of stack.splice(stack.length - wanted).reverse()) cards.push(card);
    if (stack.length === 0) byLevel?.delete(level);
  };
  for (const match of matches) take(match, match.row.level);
  for (const match of matches) {
    for (const level of match.byLevel?.keys() ?? []) {
      if (match.cards.length === match.row.quantity) break;
      take(match, level);
    }
  }
  return matches.map(({ cards }) => cards);
}
