import type { Approval } from "#lib/site/index/types.ts";
import { titleWithId } from "../transfers/chosen-card.ts";

/** What names an approval. Whether it still stands is read from the chain. */
export type ChosenApproval = Omit<Approval, "owner" | "since">;

export function approvalKey({ collection, operator, tokenId }: ChosenApproval): string {
  return `${collection}/${operator}/${tokenId ?? "all"}`;
}

/** "King #7", or "all cards in Chess Club". */
export function describeReach(approval: ChosenApproval): string {
  const { tokenId, cardName, collectionName } = approval;
  if (tokenId === null) return `all cards in ${collectionName}`;
  return titleWithId({ ...approval, id: tokenId, name: cardName ?? "" });
}
