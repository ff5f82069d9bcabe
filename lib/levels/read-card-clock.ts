import { type Address, getContract, type PublicClient } from "viem";
import { cardCollectionAbi } from "../generated/card-collection.ts";
import type { CardClock } from "./schedule.ts";

export async function readCardClock(
  client: PublicClient,
  collection: Address,
  tokenId: bigint,
): Promise<CardClock> {
  const { read } = getContract({ address: collection, abi: cardCollectionAbi, client });
  const [[, level], [, heldSince, counts]] = await Promise.all([
    read.cards([tokenId]),
    read.holdingOf([tokenId]),
  ]);
  return { level: Number(level), heldSince: Number(heldSince), counts };
}
