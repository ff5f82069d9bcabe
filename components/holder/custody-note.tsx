import type { ReactNode } from "react";
import type { Address } from "viem";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { Badge } from "#components/ui/badge.tsx";
import { custodyOf } from "#lib/collection/holding/custody.ts";
import type { Card } from "#lib/site/index/types.ts";

/** Marks a card in `account`'s list whose owner is not its holder. */
export function CustodyNote({ card, account }: { card: Card; account: Address }): ReactNode {
  const custody = custodyOf(card);
  if (custody === "holder") return null;
  const isOwn = card.owner === account;
  return (
    <p className="grid gap-1">
      {!card.counts ? (
        <Badge tone="warning">Clock runs for an earlier holder</Badge>
      ) : (
        <Badge tone="accent">{isOwn ? "Kept for its holder" : "With a custodian"}</Badge>
      )}
      <span>
        <AccountLink address={isOwn ? card.holder : card.owner} />
      </span>
    </p>
  );
}
