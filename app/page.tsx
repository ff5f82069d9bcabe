import type { ReactNode } from "react";
import { CollectionTile } from "#components/collection/collection-tile.tsx";
import { ListUnavailable } from "#components/site/list-unavailable.tsx";
import { ButtonLink } from "#components/ui/button.tsx";
import { EmptyState } from "#components/ui/empty-state.tsx";
import { PageHeader } from "#components/ui/page-header.tsx";
import { Pager } from "#components/ui/pager.tsx";
import { serverIndex } from "#lib/site/index/server.ts";
import { loadList, readQuery, type SearchParams } from "./load-list.ts";

const PAGE_SIZE = 12;

export default async function HomePage(props: { searchParams: SearchParams }): Promise<ReactNode> {
  const { cursor } = await readQuery(props.searchParams);
  const page = await loadList(serverIndex().collections({ cursor, limit: PAGE_SIZE }), "/");

  return (
    <>
      <div className="grid max-w-3xl justify-items-start gap-6 pb-4 sm:py-6">
        <PageHeader title="Cards that remember how long they have been kept">
          <p>
            Mint them for your members, players or guests, and reward the people who hold on. The
            art and every record live on the chain.
          </p>
        </PageHeader>
        <ButtonLink href="/new" variant="primary">
          Create a collection
        </ButtonLink>
      </div>

      <h2 className="border-b border-line pb-3 text-2xl">Collections</h2>
      {!page && <ListUnavailable />}
      {page?.items.length === 0 && (
        <EmptyState title="No collections yet">The first one takes a name and a minute.</EmptyState>
      )}
      {page && page.items.length > 0 && (
        <ul className="grid grid-cols-1 gap-8 sm:grid-cols-2 lg:grid-cols-3">
          {page.items.map((collection) => (
            <CollectionTile key={collection.address} collection={collection} />
          ))}
        </ul>
      )}
      {page && <Pager page={page} />}
    </>
  );
}
