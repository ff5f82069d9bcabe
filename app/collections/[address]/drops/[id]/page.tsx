import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import type { Address } from "viem";
import { CardPreview } from "#components/collection/cards/card-preview.tsx";
import { ClaimPanel } from "#components/rewards/drops/claim/claim-panel.tsx";
import { DropFacts } from "#components/rewards/drops/claim/drop-facts.tsx";
import { CopyDropLink } from "#components/rewards/drops/copy-drop-link.tsx";
import { DropBadge } from "#components/rewards/drops/drop-badge.tsx";
import { dropsOf } from "#components/rewards/load-rewards.ts";
import { Link } from "#components/ui/link.tsx";
import { PageHeader } from "#components/ui/page-header.tsx";
import { previewDrop } from "#lib/holder/sharing/previews.ts";
import { dropTitle } from "#lib/rewards/drops/describe.ts";
import type { Drop } from "#lib/rewards/drops/drop.ts";
import { readDrop } from "#lib/rewards/drops/read-drops.ts";
import { collectionPath } from "#lib/site/paths.ts";
import { collectionTopic } from "#lib/site/live/topics.ts";
import { chainFor, pageChain } from "#lib/site/page-chain.ts";
import { shareTags } from "../../../../share-tags.ts";
import { loadCollection } from "../../load-collection.ts";

interface DropPageProps {
  params: Promise<{ address: string; id: string }>;
}

const loadDrop = cache(async (collection: Address, id: string): Promise<Drop> => {
  if (!/^\d{1,15}$/.test(id)) notFound();
  const ref = { ...dropsOf(collection), id: Number(id) };
  const kept = await readDrop(chainFor(collectionTopic(collection)), ref);
  // Its link may be opened before the index has heard of it.
  return kept ?? (await readDrop(pageChain, ref)) ?? notFound();
});

export async function generateMetadata({ params }: DropPageProps): Promise<Metadata> {
  const collection = await loadCollection(params);
  const drop = await loadDrop(collection.address, (await params).id);
  return shareTags(await previewDrop(collection, drop));
}

export default async function DropPage({ params }: DropPageProps): Promise<ReactNode> {
  const { address, name } = await loadCollection(params);
  const drop = await loadDrop(address, (await params).id);
  const collectionLink = (
    <Link href={collectionPath(address)} className="link">
      <bdi>{name}</bdi>
    </Link>
  );

  return (
    <div className="grid grid-cols-1 items-start gap-8 md:grid-cols-[minmax(0,2fr)_minmax(0,3fr)] md:gap-12">
      <div className="mx-auto w-full max-w-48 md:max-w-sm">
        <CardPreview collection={address} name={drop.name} level={1} isForCrowd />
      </div>
      <div className="grid grid-cols-1 gap-6">
        <PageHeader title={dropTitle(drop)} above={<>A drop from {collectionLink}</>}>
          <DropBadge drop={drop} />
        </PageHeader>
        <ClaimPanel drop={drop} />
        <DropFacts drop={drop} />
        <div className="flex flex-wrap gap-2">
          <CopyDropLink drop={drop} />
        </div>
      </div>
    </div>
  );
}
