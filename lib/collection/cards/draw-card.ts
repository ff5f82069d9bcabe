import { type Address, type ContractFunctionArgs, getContract, type PublicClient } from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { cardRendererAbi } from "#lib/chain/generated/card-renderer.ts";

type Design = ContractFunctionArgs<typeof cardRendererAbi, "view", "preview">[1];

export interface CardSketch {
  name: string;
  level: number;
  id?: bigint;
  /** In place of the design that the name has in the collection. */
  design?: Design;
  /** In place of the collection's renderer. */
  renderer?: Address;
}

/** A card's picture as a data URI, drawn on chain. The card need not exist. */
export async function drawCard(
  client: PublicClient,
  collection: Address,
  sketch: CardSketch,
): Promise<string> {
  const { read } = getContract({ address: collection, abi: cardCollectionAbi, client });
  const [collectionName, renderer, design, tokenId] = await Promise.all([
    read.name(),
    sketch.renderer ?? read.renderer(),
    sketch.design ?? read.designOf([sketch.name]),
    sketch.id ?? read.totalMinted(),
  ]);
  const facts = { collectionName, tokenId, name: sketch.name, level: BigInt(sketch.level) };
  return client.readContract({
    address: renderer,
    abi: cardRendererAbi,
    functionName: "preview",
    args: [{ ...facts, heldSince: 0n }, design],
  });
}
