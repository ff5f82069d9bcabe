import { type Address, encodeFunctionData, type Hex, keccak256 } from "viem";
import { encodeBatch } from "#lib/collection/batch.ts";
import { cardCollectionAbi as abi } from "#lib/chain/generated/card-collection.ts";
import type { DeployedChain } from "../../test/support/deployed-chain.ts";
import { type Chapter, ROUND_OF_CARDS, type Story, tellStory } from "./story.ts";

const GAS = 16_000_000n;
/** Ponder reads the last 30 blocks one at a time, as it does new ones. They are no backfill. */
const QUIET_BLOCKS = 30;

export interface BuiltCollection {
  address: Address;
  story: Story;
  /** The chapters that happened on the chain, with their blocks. */
  played: Map<Chapter, number>;
  /** Has a fifth of all cards. */
  largeOwner: Address;
  smallOwner: Address;
  /** Halfway through the transfers. */
  pastMoment: number;
}

/** Plays the story of `size` cards on the chain, for the first `onChain` of them. */
export async function buildCollection(
  chain: DeployedChain,
  size: number,
  onChain: number,
): Promise<BuiltCollection> {
  const address = await chain.newCollection({ name: "Scale" });
  const story = tellStory(
    size,
    chain.address(1),
    Number((await chain.client.getBlock()).timestamp),
  );

  // A card that is minted on the chain must be sent on there too, or the index's audit finds it out.
  const firstUnplayed = Math.ceil(onChain / ROUND_OF_CARDS) * ROUND_OF_CARDS;
  const played = new Map<Chapter, number>();
  for (const chapter of story.chapters.filter(({ ids }) => ids.every((id) => id < firstUnplayed))) {
    await chain.controls.setNextBlockTimestamp({ timestamp: BigInt(chapter.time) });
    const data = callOf(story, chapter);
    const hash = await chain.signer().sendTransaction({ to: address, data, gas: GAS });
    const { status, blockNumber } = await chain.client.waitForTransactionReceipt({ hash });
    if (status !== "success") throw new Error("A transaction of the benchmark reverted.");
    played.set(chapter, Number(blockNumber));
  }
  await chain.controls.setNextBlockTimestamp({ timestamp: BigInt(story.end) });
  await chain.controls.mine({ blocks: QUIET_BLOCKS });

  const transfers = story.chapters.filter(({ kind }) => kind === "transfer");
  return {
    address,
    story,
    played,
    largeOwner: story.issuer,
    smallOwner: story.receiverOf(5),
    pastMoment: transfers[Math.floor(transfers.length / 2)]?.time ?? 0,
  };
}

function callOf({ issuer, rowOf, receiverOf }: Story, { kind, ids }: Chapter): Hex {
  if (kind === "mint") {
    const args = [
      keccak256("0x"),
      BigInt(ids[0] ?? 0),
      ...encodeBatch(ids.map(rowOf)),
      0n,
    ] as const;
    return encodeFunctionData({ abi, functionName: "mintBatch", args });
  }
  const calls = ids.map((id) => {
    const args = [issuer, receiverOf(id), BigInt(id)] as const;
    return encodeFunctionData({ abi, functionName: "transferFrom", args });
  });
  return encodeFunctionData({ abi, functionName: "multicall", args: [calls] });
}
