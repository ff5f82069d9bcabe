import type { Address } from "viem";
import type { Card } from "#lib/site/index/types.ts";

export type ClockChange = "restarts" | "returns-to-holder" | "enters-custody" | "leaves-custody";

/** The collection's holding rule, applied to a transfer that has yet to be made. */
export function clockChangeOf(
  card: Pick<Card, "holder" | "isOwnerWhitelisted">,
  recipient: { address: Address; isWhitelisted: boolean },
): ClockChange {
  if (recipient.address === card.holder) return "returns-to-holder";
  if (recipient.isWhitelisted) return "enters-custody";
  return card.isOwnerWhitelisted ? "leaves-custody" : "restarts";
}
