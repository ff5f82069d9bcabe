import type { Address } from "viem";
import type { Card } from "#lib/site/index/types.ts";

export type ClockChange =
  "restarts" | "returns-to-holder" | "enters-custody" | "strays" | "leaves-custody";

/** The collection's holding rule, applied to a transfer that has yet to be made. */
export function clockChangeOf(
  card: Pick<Card, "owner" | "holder" | "isOwnerWhitelisted">,
  recipient: { address: Address; isWhitelisted: boolean },
): ClockChange {
  if (recipient.address === card.holder) return "returns-to-holder";
  if (card.isOwnerWhitelisted) return recipient.isWhitelisted ? "enters-custody" : "leaves-custody";
  if (!recipient.isWhitelisted) return "restarts";
  return card.owner === card.holder ? "enters-custody" : "strays";
}
