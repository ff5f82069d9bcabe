import type { ReactNode } from "react";
import type { Address } from "viem";
import { ButtonLink } from "#components/ui/button.tsx";
import { EmptyState } from "#components/ui/empty-state.tsx";
import { Pager } from "#components/ui/pager.tsx";
import { countOf } from "#lib/base/format/count.ts";
import type { Card, CardSort, CountedPage } from "#lib/site/index/types.ts";
import { collectionPath } from "#lib/site/paths.ts";
import { CardGrid, CardTile } from "./card-tile.tsx";
import { GalleryControls } from "./gallery-controls.tsx";

interface GalleryProps {
  collection: Address;
  page: CountedPage<Card>;
  search?: string;
  sort: CardSort;
}

export function Gallery({ collection, page, search, sort }: GalleryProps): ReactNode {
  const root = collectionPath(collection);
  if (page.total === 0 && !search) {
    const action = <ButtonLink href={`${root}/admin`}>Mint the first card</ButtonLink>;
    return (
      <EmptyState title="No cards yet" action={action}>
        Cards appear here as soon as they are minted.
      </EmptyState>
    );
  }

  return (
    <>
      <GalleryControls search={search} sort={sort} />
      {search && page.total ? (
        <p className="text-muted">{countOf(page.total, "card")} found</p>
      ) : null}
      {page.items.length === 0 ? (
        <EmptyState title="No card matches" action={<ButtonLink href={root}>Show all</ButtonLink>}>
          Try a part of a name, or a card's id.
        </EmptyState>
      ) : (
        <CardGrid>
          {page.items.map((card) => (
            <CardTile key={card.id} card={card} />
          ))}
        </CardGrid>
      )}
      <Pager page={page} query={{ search, sort }} />
    </>
  );
}
