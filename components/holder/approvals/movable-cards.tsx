import type { ReactNode } from "react";
import type { Address } from "viem";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { CardGrid, CardTile } from "#components/collection/cards/card-tile.tsx";
import { SendButton, TakeButton } from "../card-buttons.tsx";
import { ListUnavailable } from "#components/site/list-unavailable.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Pager } from "#components/ui/pager.tsx";
import { Panel } from "#components/ui/panel.tsx";
import type { Card, Page } from "#lib/site/index/types.ts";
import { cardKey, titleWithId } from "#lib/holder/transfers/chosen-card.ts";

interface MovableCardsProps {
  account: Address;
  /** Undefined while the index is unavailable. */
  page?: Page<Card>;
  /** Where the page's other list stands. */
  query: Record<string, string | undefined>;
}

function MovableTile({ account, card }: { account: Address; card: Card }): ReactNode {
  const action = { account, cards: [card], size: "small" as const };
  return (
    <CardTile card={card}>
      <p>
        Owned by <AccountLink address={card.owner} />
      </p>
      <div className="mt-1 flex flex-wrap gap-2 empty:hidden">
        <TakeButton {...action} aria-label={`Take ${titleWithId(card)}`} />
        <SendButton {...action} aria-label={`Send on ${titleWithId(card)}`}>
          Send on
        </SendButton>
      </div>
    </CardTile>
  );
}

export function MovableCards({ account, page, query }: MovableCardsProps): ReactNode {
  return (
    <Panel
      title="Cards this account may move"
      intro="Their owners have approved it, so it can take them or send them on."
    >
      {!page && <ListUnavailable />}
      {page?.items.length === 0 && <Notice>Nobody has approved it for a card.</Notice>}
      {page && page.items.length > 0 && (
        <CardGrid>
          {page.items.map((card) => (
            <MovableTile key={cardKey(card)} account={account} card={card} />
          ))}
        </CardGrid>
      )}
      {page && <Pager page={page} query={query} parameter="movable" label="Pages of cards" />}
    </Panel>
  );
}
