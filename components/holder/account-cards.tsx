"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import type { Address } from "viem";
import { CardGrid, CardTile } from "#components/collection/cards/card-tile.tsx";
import { EarnedLevel } from "#components/rewards/levels/earned-level.tsx";
import { ListUnavailable } from "#components/site/list-unavailable.tsx";
import { ButtonLink } from "#components/ui/button.tsx";
import { EmptyState } from "#components/ui/empty-state.tsx";
import { Link } from "#components/ui/link.tsx";
import { Pager } from "#components/ui/pager.tsx";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import { countOf } from "#lib/base/format/count.ts";
import { custodyOf } from "#lib/collection/holding/custody.ts";
import type { Card, CountedPage } from "#lib/site/index/types.ts";
import type { StepsByCollection } from "#lib/rewards/levels/schedule.ts";
import { collectionPath } from "#lib/site/paths.ts";
import { cardKey, titleWithId } from "#lib/holder/transfers/chosen-card.ts";
import { CustodyNote } from "./custody-note.tsx";
import { SelectAll } from "./select-all.tsx";
import { type Selection, useSelection } from "./use-selection.ts";

const SelectionBar = dynamic(async () => (await import("./selection-bar.tsx")).SelectionBar, {
  ssr: false,
});
const StartClockButton = dynamic(
  async () => (await import("./card-buttons.tsx")).StartClockButton,
  { ssr: false },
);

const AccountPasses = dynamic(
  async () => (await import("./pass/account-passes.tsx")).AccountPasses,
  { ssr: false },
);

interface ListProps {
  account: Address;
  selection: Selection<Card>;
  steps: StepsByCollection;
}

function AccountTile(props: ListProps & { card: Card }): ReactNode {
  const { card, account, selection, steps } = props;
  const isMine = useWallet().address === account && card.owner === account;
  return (
    <CardTile card={card}>
      <Link href={collectionPath(card.collection)} className="link truncate py-1">
        <bdi>{card.collectionName}</bdi>
      </Link>
      <EarnedLevel card={card} steps={steps[card.collection] ?? []} />
      <CustodyNote card={card} account={account} />
      {isMine && custodyOf(card) === "later-owner" && (
        <StartClockButton account={account} card={card} size="small" />
      )}
      {isMine && (
        <label className="absolute -top-2 -left-2 grid size-10 cursor-pointer place-items-center rounded-xl border border-line bg-surface shadow-sm">
          <input
            type="checkbox"
            className="size-6 cursor-pointer"
            aria-label={`Select ${titleWithId(card)}`}
            checked={selection.has(card)}
            onChange={(event) => selection.set([card], event.target.checked)}
          />
        </label>
      )}
    </CardTile>
  );
}

function List({ page, ...list }: ListProps & { page: CountedPage<Card> }): ReactNode {
  const isMine = useWallet().address === list.account;
  if (page.items.length === 0 && !page.previousCursor) {
    return (
      <EmptyState
        title="No cards yet"
        action={<ButtonLink href="/">See the collections</ButtonLink>}
      >
        Cards that are minted or sent to this address appear here.
      </EmptyState>
    );
  }
  return (
    <>
      <div className="flex min-h-9 flex-wrap items-center justify-between gap-3">
        <p className="text-muted">
          {page.total === null ? "Cards" : countOf(page.total, "card")}, the longest held first
        </p>
        {isMine && <SelectAll page={page} account={list.account} selection={list.selection} />}
      </div>
      <CardGrid>
        {page.items.map((card) => (
          <AccountTile key={cardKey(card)} card={card} {...list} />
        ))}
      </CardGrid>
      <Pager page={page} />
    </>
  );
}

interface AccountCardsProps extends Omit<ListProps, "selection"> {
  page?: CountedPage<Card>;
  /** They go beneath the passes, which a member at a door must find at once. */
  packs: ReactNode;
}

/** Without a `page` the index is unavailable; a selection, and a form for it, outlast that. */
export function AccountCards({ account, page, steps, packs }: AccountCardsProps): ReactNode {
  const { address, isWanted, member } = useWallet();
  const selection = useSelection<Card>(cardKey);
  return (
    <>
      {page && address === account && <AccountPasses account={account} cards={page.items} />}
      {packs}
      {page ? <List {...{ account, page, selection, steps }} /> : <ListUnavailable />}
      {(isWanted || member) && <SelectionBar account={account} selection={selection} />}
    </>
  );
}
