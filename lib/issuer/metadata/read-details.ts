import { type Address, getContract, type PublicClient } from "viem";
import { decodeMetadata } from "#lib/collection/cards/metadata.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { cardRendererAbi } from "#lib/chain/generated/card-renderer.ts";

/** What the owner has said about a collection. */
export interface CollectionDetails {
  description: string;
  /** Empty for a picture drawn from the name. */
  imageUrl: string;
}

export async function readDetails(
  client: PublicClient,
  address: Address,
): Promise<CollectionDetails> {
  const { read } = getContract({ address, abi: cardCollectionAbi, client });
  const [description, imageUrl] = await read.collectionDetails();
  return { description, imageUrl };
}

/** The picture that the renderer draws for a collection with no image of its own, as a data URI. */
export async function drawCover(
  client: PublicClient,
  address: Address,
): Promise<string | undefined> {
  const { read } = getContract({ address, abi: cardCollectionAbi, client });
  const [name, symbol, renderer] = await Promise.all([read.name(), read.symbol(), read.renderer()]);
  const uri = await client.readContract({
    address: renderer,
    abi: cardRendererAbi,
    functionName: "contractURI",
    args: [name, symbol, "", ""],
  });
  return (await decodeMetadata(uri))?.image;
}
