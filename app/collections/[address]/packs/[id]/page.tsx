import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import type { Address } from "viem";
import { BuyPanel } from "#components/rewards/packs/buy-panel.tsx";
import { loadPlace, loadSale } from "#components/rewards/packs/load-packs.ts";
import { OddsTable } from "#components/rewards/packs/odds-table.tsx";
import { CeremonyHost } from "#components/rewards/packs/opening/ceremony-host.tsx";
import { OwnPacksPanel } from "#components/rewards/packs/own-packs-panel.tsx";
import { Wrapper, wrapperUrl } from "#components/rewards/packs/wrapper.tsx";
import { Link } from "#components/ui/link.tsx";
import { PageHeader } from "#components/ui/page-header.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import { previewPack } from "#lib/holder/sharing/previews.ts";
import { packsReader } from "#lib/rewards/packs/pack.ts";
import { type CountedPack, countPacks, readPack } from "#lib/rewards/packs/read-packs.ts";
import { collectionTopic } from "#lib/site/live/topics.ts";
import { chainFor } from "#lib/site/page-chain.ts";
import { collectionPath } from "#lib/site/paths.ts";
import { shareTags } from "../../../../share-tags.ts";
import { loadCollection } from "../../load-collection.ts";

interface PackPageProps {
  params: Promise<{ address: string; id: string }>;
}

const loadPack = cache(async (collection: Address, id: string): Promise<CountedPack> => {
  const place = /^\d{1,15}$/.test(id) && (await loadPlace(collection));
  const client = chainFor(collectionTopic(collection));
  if (!place || Number(id) >= (await countPacks(client, place))) notFound();
  return readPack(client, place, Number(id));
});

export async function generateMetadata({ params }: PackPageProps): Promise<Metadata> {
  const collection = await loadCollection(params);
  return shareTags(previewPack(collection, await loadPack(collection.address, (await params).id)));
}

export default async function PackPage({ params }: PackPageProps): Promise<ReactNode> {
  const { address, name } = await loadCollection(params);
  const pack = await loadPack(address, (await params).id);
  const [odds, sale] = await Promise.all([
    packsReader(chainFor(collectionTopic(address)), pack).oddsOf([BigInt(pack.id)]),
    loadSale(pack),
  ]);
  const collectionLink = (
    <Link href={collectionPath(address)} className="link">
      <bdi>{name}</bdi>
    </Link>
  );

  return (
    <div className="grid grid-cols-1 items-start gap-8 md:grid-cols-[minmax(0,2fr)_minmax(0,3fr)] md:gap-12">
      <Wrapper src={wrapperUrl(pack)} className="mx-auto max-w-48 md:max-w-sm" />
      <div className="grid grid-cols-1 gap-6">
        <PageHeader title={pack.name} above={<>A sealed pack from {collectionLink}</>}>
          <p>
            {countOf(pack.cardsPerPack, "card")} in each. {formatNumber(pack.opened)} of{" "}
            {countOf(pack.issued, "pack")} opened so far.
          </p>
        </PageHeader>
        <OwnPacksPanel pack={pack} />
        <Panel
          title="What may come out"
          intro="Each card is drawn by itself, so a pack may hold the same one twice. These odds can never change."
        >
          <OddsTable odds={odds} />
        </Panel>
        {sale && <BuyPanel pack={pack} sale={sale} />}
      </div>
      <CeremonyHost />
    </div>
  );
}
