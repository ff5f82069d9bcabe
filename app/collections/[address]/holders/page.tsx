import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CollectionHeader } from "#components/collection/collection-header.tsx";
import { FilterForm } from "#components/rewards/snapshots/filter-form.tsx";
import { SnapshotView } from "#components/rewards/snapshots/snapshot-view.tsx";
import { RefreshEachMinute } from "#components/site/refresh-each-minute.tsx";
import { Notice } from "#components/ui/notice.tsx";
import type { SearchParams } from "../../../load-list.ts";
import { loadCollection } from "../load-collection.ts";
import { loadSnapshot } from "./load-snapshot.ts";

interface HoldersPageProps {
  params: Promise<{ address: string }>;
  searchParams: SearchParams;
}

export async function generateMetadata({ params }: HoldersPageProps): Promise<Metadata> {
  return { title: `Holders of ${(await loadCollection(params)).name}` };
}

export default async function HoldersPage(props: HoldersPageProps): Promise<ReactNode> {
  const collection = await loadCollection(props.params);
  const { address } = collection;
  const { filter, snapshot, problem } = await loadSnapshot(address, props.searchParams);

  return (
    <>
      <CollectionHeader collection={collection} />
      <FilterForm collection={address} filter={filter} />
      {filter.minDays !== undefined && filter.at === undefined && <RefreshEachMinute />}
      {snapshot ? (
        <SnapshotView collection={address} filter={filter} snapshot={snapshot} />
      ) : (
        <Notice tone="warning">{problem}</Notice>
      )}
    </>
  );
}
