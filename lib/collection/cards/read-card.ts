import { type Address, getContract, type PublicClient } from "viem";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import type { Card } from "#lib/site/index/types.ts";

/** A card as the chain has it: the fields of the index's that need no history. */
export type ChainCard = Omit<Card, "artVersion" | "metadataUrl" | "imageUrl">;

/** Undefined for a card that was never minted, or was burned. */
export async function readCard(
  client: PublicClient,
  collection: { address: Address; name: string },
  id: bigint,
): Promise<ChainCard | undefined> {
  const { read } = getContract({ address: collection.address, abi: cardCollectionAbi, client });
  try {
    const [[name, level], owner, [holder, heldSince, counts]] = await Promise.all([
      read.cards([id]),
      read.ownerOf([id]),
      read.holdingOf([id]),
    ]);
    return {
      collection: collection.address,
      collectionName: collection.name,
      id: String(id),
      name,
      level: Number(level),
      owner,
      holder,
      heldSince: Number(heldSince),
      isOwnerWhitelisted: await read.isHoldingTimeWhitelisted([owner]),
      counts,
    };
  } catch (error) {
    if (classifyError(error) === "reverted") return undefined;
    throw error;
  }
}
