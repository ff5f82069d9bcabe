import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { Address } from "viem";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { Gallery } from "#components/collection/cards/gallery.tsx";
import { CollectionHeader } from "#components/collection/collection-header.tsx";
import { CollectionLogo } from "#components/collection/collection-logo.tsx";
import { IssuerPowersPanel } from "#components/issuer/issuer-powers-panel.tsx";
import { CollectionRewards } from "#components/rewards/collection-rewards.tsx";
import { CollectionPacks } from "#components/rewards/packs/collection-packs.tsx";
import { ListUnavailable } from "#components/site/list-unavailable.tsx";
import { countOf } from "#lib/base/format/count.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { previewCollection } from "#lib/holder/sharing/previews.ts";
import { serverIndex } from "#lib/site/index/server.ts";
import { CARD_SORTS } from "#lib/site/index/types.ts";
import { collectionPath } from "#lib/site/paths.ts";
import { collectionTopic, settingsTopic } from "#lib/site/live/topics.ts";
import { chainFor } from "#lib/site/page-chain.ts";
import { loadList, readQuery, type SearchParams } from "../../load-list.ts";
import { shareTags } from "../../share-tags.ts";
import { loadCollection } from "./load-collection.ts";

const PAGE_SIZE = 24;

interface CollectionPageProps {
  params: Promise<{ address: string }>;
  searchParams: SearchParams;
}

export async function generateMetadata({ params }: CollectionPageProps): Promise<Metadata> {
  return shareTags(await previewCollection(await loadCollection(params)));
}

/** Apart, so that after a mint it is read along with the other parts and not before them. */
async function Supply({ address }: { address: Address }): Promise<ReactNode> {
  const client = chainFor(collectionTopic(address));
  return countOf(
    await client.readContract({ address, abi: cardCollectionAbi, functionName: "totalSupply" }),
    "card",
  );
}

export default async function CollectionPage(props: CollectionPageProps): Promise<ReactNode> {
  const collection = await loadCollection(props.params);
  const { address, owner } = collection;
  const { cursor, ...query } = await readQuery(props.searchParams);
  const search = query.search?.trim();
  const sort = CARD_SORTS.find((known) => known === query.sort) ?? "id";

  const cards = serverIndex().cards({
    collection: address,
    search,
    sort,
    cursor,
    limit: PAGE_SIZE,
  });
  const [page, [description, image]] = await Promise.all([
    loadList(cards, collectionPath(address)),
    chainFor(settingsTopic(address)).readContract({
      address,
      abi: cardCollectionAbi,
      functionName: "collectionDetails",
    }),
  ]);

  return (
    <>
      <CollectionHeader collection={collection}>
        <CollectionLogo url={image} />
        {description && (
          <p dir="auto" className="whitespace-pre-line">
            {description}
          </p>
        )}
        <p className="text-sm">
          <Supply address={address} />
          {BigInt(owner) !== 0n && (
            <>
              , issued by <AccountLink address={owner} />
            </>
          )}
        </p>
      </CollectionHeader>
      <CollectionRewards collection={address} />
      <CollectionPacks collection={address} />
      {page ? <Gallery collection={address} {...{ page, search, sort }} /> : <ListUnavailable />}
      <IssuerPowersPanel collection={address} />
    </>
  );
}
