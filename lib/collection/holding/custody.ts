import type { Card } from "#lib/site/index/types.ts";

/**
 * Where a card is, seen from its clock: with its holder, with a whitelisted custodian (and still
 * counting for the holder), or with a later owner (and counting for nobody).
 */
export type Custody = "holder" | "custodian" | "later-owner";

export function custodyOf(card: Pick<Card, "owner" | "holder" | "isOwnerWhitelisted">): Custody {
  if (card.owner === card.holder) return "holder";
  return card.isOwnerWhitelisted ? "custodian" : "later-owner";
}
