import type { Card } from "#lib/site/index/types.ts";

/**
 * Where a card is, seen from its clock. It counts while it is with its holder, or with a custodian
 * that keeps it for them. It counts for nobody with a later owner, or once it has strayed: when a
 * later owner has handed it to a custodian.
 */
export type Custody = "holder" | "custodian" | "later-owner" | "strayed";

export function custodyOf(
  card: Pick<Card, "owner" | "holder" | "isOwnerWhitelisted" | "counts">,
): Custody {
  if (card.owner === card.holder) return "holder";
  if (!card.isOwnerWhitelisted) return "later-owner";
  return card.counts ? "custodian" : "strayed";
}
