import { type Address, getContract, type PublicClient } from "viem";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { drawCard } from "./draw-card.ts";
import { type CardMetadata, decodeMetadata } from "./metadata.ts";

export interface CardArt {
  /** A data URI. Where the card's own picture is kept outside, this is drawn to stand in for it. */
  picture: string;
  /** On-chain metadata, without its image. */
  metadata?: CardMetadata;
  metadataUrl: string | null;
  imageUrl: string | null;
}

const INLINE_IMAGE = /^data:image\/(svg\+xml|png|jpeg|webp|gif)[;,]/;

function unlessUnreachable(error: unknown): string {
  if (classifyError(error) === "unreachable") throw error;
  return "";
}

/**
 * What `tokenURI` says, with nothing fetched from outside. An issuer's own renderer may fail or
 * return anything, and then `standardRenderer` draws the card.
 */
export async function readArt(
  client: PublicClient,
  card: { collection: Address; id: bigint },
  standardRenderer: Address,
): Promise<CardArt> {
  const { read } = getContract({ address: card.collection, abi: cardCollectionAbi, client });
  const uri = await read.tokenURI([card.id]).catch(unlessUnreachable);
  const decoded = await decodeMetadata(uri);
  const metadata = decoded && { ...decoded, image: undefined };
  const image = decoded?.image ?? "";
  if (INLINE_IMAGE.test(image))
    return { picture: image, metadata, metadataUrl: null, imageUrl: null };

  const [name, level] = await read.cards([card.id]);
  const sketch = { id: card.id, name, level: Number(level), renderer: standardRenderer };
  return {
    picture: await drawCard(client, card.collection, sketch),
    metadata,
    metadataUrl: decoded ? null : uri || null,
    imageUrl: image || null,
  };
}
