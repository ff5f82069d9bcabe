import { type Address, getContract } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import { formatDate } from "#lib/base/format/time.ts";
import { shortId } from "#lib/base/token-id.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import type { CardArt } from "#lib/collection/cards/read-art.ts";
import type { ChainCard } from "#lib/collection/cards/read-card.ts";
import { cardTitle } from "#lib/collection/cards/title.ts";
import {
  describeAudience,
  describePrice,
  describeWindow,
  dropTitle,
} from "#lib/rewards/drops/describe.ts";
import { type Drop, dropState, isOver, NEVER } from "#lib/rewards/drops/drop.ts";
import type { Pack } from "#lib/rewards/packs/pack.ts";
import { unlessUnavailable } from "#lib/site/index/errors.ts";
import { serverIndex } from "#lib/site/index/server.ts";
import { settingsTopic } from "#lib/site/live/topics.ts";
import { chainFor } from "#lib/site/page-chain.ts";
import { cardPath, collectionPath, dropPath, invitationPath, packPath } from "#lib/site/paths.ts";
import { cardArt, coverArt, dropArt, listedArt, wrapperArt } from "./art.ts";
import type { LinkPreview } from "./link-preview.ts";

const MAX_COVERS = 3;

const TAGLINE = "Cards that remember how long they have been kept.";

interface Collection {
  address: Address;
  name: string;
}

export function previewCard(card: ChainCard, { picture, metadata }: CardArt): LinkPreview {
  const { collection, collectionName, id, level, heldSince } = card;
  const title = cardTitle(card);
  const standing = `Level ${level}, held since ${formatDate(heldSince)}`;
  return {
    path: cardPath(collection, id),
    title,
    description: `${standing}. ${metadata?.description || `A card from ${collectionName}.`}`,
    caption: { above: collectionName, title, plainTitle: `Card ${shortId(id)}`, below: standing },
    art: [cardArt(card, picture)],
  };
}

/** With its first cards, or its cover while it has none or the index is down. */
export async function previewCollection(collection: Collection): Promise<LinkPreview> {
  const { address, name } = collection;
  const client = chainFor(settingsTopic(address));
  const { read } = getContract({ address, abi: cardCollectionAbi, client });
  const [[written], first] = await Promise.all([
    read.collectionDetails(),
    unlessUnavailable(serverIndex().cards({ collection: address, sort: "id", limit: MAX_COVERS })),
  ]);
  const description = written.trim() || TAGLINE;
  return {
    path: collectionPath(address),
    title: name,
    description,
    caption: { above: "", title: name, plainTitle: "A card collection", below: description },
    art: first?.items.length ? first.items.map(listedArt) : [coverArt(collection)],
  };
}

export async function previewDrop({ name }: Collection, drop: Drop): Promise<LinkPreview> {
  const title = dropTitle(drop);
  const offer = `${describePrice(drop)}, for ${describeAudience(drop).toLowerCase()}`;
  // A preview is not made again as time passes, so an end that is set is told, and not judged.
  const terms = isOver(dropState(drop, 0)) ? "This drop is over" : offer;
  const end = drop.closesAt === NEVER ? "" : ` ${describeWindow(drop)}.`;
  return {
    path: dropPath(drop.collection, drop.id),
    title: `Claim ${title}`,
    description: `A drop from ${name}. ${terms}.${end}`,
    caption: { above: `A drop from ${name}`, title, plainTitle: "A card to claim", below: terms },
    art: [await dropArt(drop)],
  };
}

export function previewPack({ name }: Collection, pack: Pack): LinkPreview {
  const below = `A sealed pack of ${countOf(pack.cardsPerPack, "card")}`;
  return {
    path: packPath(pack.collection, pack.id),
    title: pack.name,
    description: `${below} from ${name}, with odds that can never change.`,
    caption: { above: name, title: pack.name, plainTitle: "A pack of cards", below },
    art: [wrapperArt(pack)],
  };
}

/** Which card it gives is in the link's fragment, which no server is sent. */
export function previewInvitation(collection: Collection): LinkPreview {
  const { address, name } = collection;
  const description = "A card is waiting for you. Open your link to claim it.";
  const title = "You're invited";
  return {
    path: invitationPath(address),
    title: `An invitation from ${name}`,
    description,
    caption: { above: name, title, plainTitle: title, below: description },
    art: [coverArt(collection)],
  };
}
