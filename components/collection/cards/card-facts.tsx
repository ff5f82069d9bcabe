import type { ReactNode } from "react";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { Fact, Facts } from "#components/ui/facts.tsx";
import type { ChainCard } from "#lib/collection/cards/read-card.ts";
import { formatDate } from "#lib/base/format/time.ts";

export function CardFacts({ card }: { card: ChainCard }): ReactNode {
  return (
    <Facts>
      <Fact label="Level">{card.level}</Fact>
      <Fact label="Owner">
        <AccountLink address={card.owner} />
      </Fact>
      {card.holder !== card.owner && (
        <Fact label="Clock runs for">
          <AccountLink address={card.holder} />
        </Fact>
      )}
      <Fact label="Held since">{formatDate(card.heldSince)}</Fact>
      <Fact label="Id">{card.id}</Fact>
    </Facts>
  );
}
