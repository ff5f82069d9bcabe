import { cardTitle } from "#lib/collection/cards/title.ts";
import { shortId } from "#lib/base/token-id.ts";
import { countOf } from "#lib/base/format/count.ts";
import type { Card } from "#lib/site/index/types.ts";

/** What never changes about a card. A plan reads all the rest afresh. */
export type ChosenCard = Pick<Card, "collection" | "collectionName" | "id" | "name">;

export function cardKey({ collection, id }: ChosenCard): string {
  return `${collection}/${id}`;
}

/** "King #7", which tells cards of one name apart. */
export function titleWithId(card: ChosenCard): string {
  return `${card.name || card.collectionName} ${shortId(card.id)}`;
}

/** One card by its name in quotes, or "3 cards". */
export function nameCards(cards: readonly ChosenCard[]): string {
  const [first, second] = cards;
  return first && !second ? `“${cardTitle(first)}”` : countOf(cards.length, "card");
}
