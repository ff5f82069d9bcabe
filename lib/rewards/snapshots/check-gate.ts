import { type Address, getContract, isAddressEqual, type PublicClient } from "viem";
import { type ChainHead, readChainHead } from "#lib/chain/clock.ts";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { catchesUp } from "#lib/site/index/catch-up.ts";
import type { HolderFilter } from "#lib/site/index/types.ts";
import type { Sources } from "./take-snapshot.ts";

const CATCH_UP_MS = 2000;
/** The first is the answer, unless it has moved in a block that the index has yet to read. */
const CANDIDATES = 10;

type Gate = HolderFilter & { account: Address; minDays: number };

export interface GateAnswer {
  address: Address;
  qualifies: boolean;
  /** The account's longest held card that passes the filter, whether or not that is long enough. */
  tokenId: string | null;
  longestHeld: number | null;
  /** The block at which the chain confirmed it. */
  block: number;
}

/** The index proposes cards and the chain decides, so a yes never rests on a stale index. */
export async function checkGate({ chain, index }: Sources, gate: Gate): Promise<GateAnswer | null> {
  const head = await readChainHead(chain);
  const isCurrent = await catchesUp(index, head.block, CATCH_UP_MS);
  const indexed = isCurrent ? head.block : await index.indexedBlock();
  const candidates = await index.countingCards({ ...gate, limit: CANDIDATES });
  if (!candidates) return null;

  const { account: address, minDays } = gate;
  for (const { id: tokenId } of candidates.items) {
    const id = BigInt(tokenId);
    const longestHeld = await confirmHolding(chain, head, gate, id);
    if (longestHeld === null) continue;
    if (await mayHaveStrayed(chain, gate, id, { after: indexed, until: head.block })) continue;
    const qualifies = longestHeld >= minDays * SECONDS_PER_DAY;
    return { address, qualifies, tokenId, longestHeld, block: head.block };
  }
  return { address, qualifies: false, tokenId: null, longestHeld: null, block: head.block };
}

/** The seconds that a card has counted for the account, or null if it does not pass any more. */
async function confirmHolding(
  chain: PublicClient,
  head: ChainHead,
  gate: Gate,
  id: bigint,
): Promise<number | null> {
  const card = {
    address: gate.collection,
    abi: cardCollectionAbi,
    args: [id],
    blockNumber: BigInt(head.block),
  } as const;
  try {
    const [[holder, heldSince, counts], [, level]] = await Promise.all([
      chain.readContract({ ...card, functionName: "holdingOf" }),
      chain.readContract({ ...card, functionName: "cards" }),
    ]);
    const hasLevel = level >= (gate.minLevel ?? 1) && level === BigInt(gate.level ?? level);
    const passes = counts && isAddressEqual(holder, gate.account) && hasLevel;
    return passes ? head.time - Number(heldSince) : null;
  } catch (error) {
    const isBurned = classifyError(error) === "reverted";
    if (isBurned) return null;
    throw error;
  }
}

/**
 * A first-generation collection says that a card counts even if a stranger handed it to the custodian.
 * Only the index knows better, so a card that others have moved in blocks that it has not read is in doubt.
 */
async function mayHaveStrayed(
  client: PublicClient,
  { collection: address, account }: Gate,
  id: bigint,
  { after, until }: { after: number; until: number },
): Promise<boolean> {
  if (after >= until) return false;
  const { read, getEvents } = getContract({ address, abi: cardCollectionAbi, client });
  const [fromBlock, toBlock] = [BigInt(after + 1), BigInt(until)];
  if (isAddressEqual(await read.ownerOf([id], { blockNumber: toBlock }), account)) return false;

  const moves = await getEvents.Transfer({ id }, { fromBlock, toBlock });
  return moves.some(({ args: { from } }) => !from || !isAddressEqual(from, account));
}
