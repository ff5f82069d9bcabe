import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import type { Address } from "viem";
import { CardFacts } from "#components/collection/cards/card-facts.tsx";
import { CardHistory } from "#components/collection/cards/card-history.tsx";
import { CardImage } from "#components/collection/cards/card-image.tsx";
import { CardMetadataPanel } from "#components/collection/cards/card-metadata.tsx";
import { HoldingTime } from "#components/collection/cards/holding-time.tsx";
import { NextLevel } from "#components/rewards/levels/next-level.tsx";
import { CardActions } from "#components/holder/card-actions.tsx";
import { PictureDownloads } from "#components/holder/picture-downloads.tsx";
import { LinkButton } from "#components/holder/sharing/link-button.tsx";
import { Link } from "#components/ui/link.tsx";
import { PageHeader } from "#components/ui/page-header.tsx";
import { readArt } from "#lib/collection/cards/read-art.ts";
import { type ChainCard, readCard } from "#lib/collection/cards/read-card.ts";
import { cardTitle } from "#lib/collection/cards/title.ts";
import { previewCard } from "#lib/holder/sharing/previews.ts";
import { serverIndex } from "#lib/site/index/server.ts";
import { cardPath, collectionPath } from "#lib/site/paths.ts";
import { cardTopic } from "#lib/site/live/topics.ts";
import { chainFor } from "#lib/site/page-chain.ts";
import { siteSettings } from "#lib/site/server.ts";
import { loadList, readQuery, type SearchParams } from "../../../../load-list.ts";
import { shareTags } from "../../../../share-tags.ts";
import { loadCollection, type LoadedCollection } from "../../load-collection.ts";
import { CustodyNotice } from "./custody-notice.tsx";
import { Timeline } from "./timeline.tsx";

const HISTORY_PAGE_SIZE = 50;

interface CardPageProps {
  params: Promise<{ address: string; id: string }>;
  searchParams: SearchParams;
}

const readCardOnce = cache((collection: LoadedCollection, id: bigint) =>
  readCard(chainFor(cardTopic(collection.address, id)), collection, id),
);

const loadArt = cache((collection: Address, id: string) =>
  readArt(
    chainFor(cardTopic(collection, id)),
    { collection, id: BigInt(id) },
    siteSettings().deployment.renderer,
  ),
);

async function loadCard(params: CardPageProps["params"]): Promise<ChainCard | undefined> {
  const collection = await loadCollection(params);
  return readCardOnce(collection, BigInt((await params).id));
}

export async function generateMetadata({ params }: CardPageProps): Promise<Metadata> {
  const card = await loadCard(params);
  // Only the page gives the 404: thrown here, it goes uncaught when an open card is burned.
  if (!card) return { title: "No such card" };
  return shareTags(previewCard(card, await loadArt(card.collection, card.id)));
}

export default async function CardPage(props: CardPageProps): Promise<ReactNode> {
  const card = (await loadCard(props.params)) ?? notFound();
  const { collection, id } = card;
  const { cursor } = await readQuery(props.searchParams);
  const [{ picture, ...art }, history] = await Promise.all([
    loadArt(collection, id),
    loadList(
      serverIndex().history({ collection, id, cursor, limit: HISTORY_PAGE_SIZE }),
      cardPath(collection, id),
    ),
  ]);
  const title = cardTitle(card);
  const collectionLink = (
    <Link href={collectionPath(collection)} className="link">
      <bdi>{card.collectionName}</bdi>
    </Link>
  );

  return (
    <div className="grid grid-cols-1 items-start gap-5 md:gap-8 md:grid-cols-[minmax(0,2fr)_minmax(0,3fr)] lg:gap-14">
      {/* On a phone the downloads go last, so that the clock and the pass are on the first screen. */}
      <div className="contents grid-cols-1 gap-4 md:sticky md:top-6 md:grid">
        <div className="mx-auto grid w-full max-w-52 grid-cols-1 gap-4 md:max-w-none">
          <CardImage
            picture={picture}
            alt={`${title}, level ${card.level}`}
            metadataUrl={art.metadataUrl}
            imageUrl={art.imageUrl}
          />
          <div className="flex flex-wrap justify-center gap-2 text-center">
            <LinkButton path={cardPath(collection, id)} shareTitle={title} />
          </div>
        </div>
        <div className="order-last grid grid-cols-1 gap-4">
          <PictureDownloads card={card} metadataUrl={art.metadataUrl} imageUrl={art.imageUrl} />
        </div>
      </div>
      <div className="grid grid-cols-1 gap-6">
        <PageHeader title={title} above={collectionLink}>
          <p className="font-display text-2xl text-accent">
            <HoldingTime heldSince={card.heldSince} />
          </p>
        </PageHeader>
        <CustodyNotice card={card} />
        <CardActions card={card} />
        <CardFacts card={card} />
        <NextLevel card={card} />
        <Timeline card={card} />
        <CardHistory page={history} />
        <CardMetadataPanel {...art} />
      </div>
    </div>
  );
}
