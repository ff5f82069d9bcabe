import { type Address, getContract, isAddressEqual, type PublicClient } from "viem";
import { type ChainHead, readChainHead } from "#lib/chain/clock.ts";
import { revertDataOf } from "#lib/chain/errors/classify.ts";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { ApiError } from "#lib/site/api/errors.ts";
import { catchesUp } from "#lib/site/index/catch-up.ts";
import type { IndexClient } from "#lib/site/index/client.ts";
import type { Card, HolderFilter } from "#lib/site/index/types.ts";
import type { Sources } from "./take-snapshot.ts";

const CATCH_UP_MS = 2000;
/** The first is the answer, unless it has moved in a block that the index has yet to read. */
const CANDIDATES = 10;

export interface Gate extends HolderFilter {
  account: Address;
  minDays: number;
  /** Only this card will do. */
  tokenId?: string;
}

export interface GateAnswer {
  address: Address;
  qualifies: boolean;
  /** The account's longest held card that passes the filter, whether or not that is long enough. */
  tokenId: string | null;
  longestHeld: number | null;
  /** The block at which the chain confirmed it. */
  block: number;
}

export interface Finding extends GateAnswer {
  /** That card, as the index lists it. */
  card: Card | null;
  /** A card was passed over that may count: only the index can tell, once it has caught up. */
  isInDoubt: boolean;
}

export async function checkGate(sources: Sources, gate: Gate): Promise<GateAnswer | null> {
  const head = await readChainHead(sources.chain);
  const finding = await findCard(sources, gate, head, await waitForIndex(sources, head));
  if (!finding) return null;
  const { address, qualifies, tokenId, longestHeld, block } = finding;
  return { address, qualifies, tokenId, longestHeld, block };
}

/**
 * The gate for somebody who stands waiting. On a busy chain the index is always a little behind, so
 * it is waited for only if that could turn a no into a yes. If it still could, there is no answer.
 */
export async function checkGatePromptly(sources: Sources, gate: Gate): Promise<Finding | null> {
  const { chain, index } = sources;
  const [head, indexed] = await Promise.all([readChainHead(chain), index.indexedBlock()]);

  async function decide(after: number): Promise<Finding | null | undefined> {
    const finding = await findCard(sources, gate, head, after);
    if (finding?.qualifies !== false) return finding;
    if (finding.isInDoubt) return undefined;
    return (await mayHaveGained(chain, gate, { after, until: head.block })) ? undefined : finding;
  }

  const atOnce = await decide(indexed).catch((error: unknown) => {
    // It may be the unread blocks' logs that the endpoint refused.
    if (indexed >= head.block) throw error;
  });
  // A collection that the index doesn't know may be a new one.
  if (atOnce) return atOnce;
  const finding = await decide(await waitForIndex(sources, head));
  if (finding !== undefined) return finding;
  throw new ApiError(503, "The index is behind the chain, and may have missed a card.");
}

/** The last block up to the head that the index has read, once it has had some time. */
async function waitForIndex({ index }: Sources, head: ChainHead): Promise<number> {
  return (await catchesUp(index, head.block, CATCH_UP_MS)) ? head.block : index.indexedBlock();
}

/** The index proposes cards and the chain decides, so a yes never rests on a stale index. */
async function findCard(
  { chain, index }: Sources,
  gate: Gate,
  head: ChainHead,
  indexed: number,
): Promise<Finding | null> {
  const candidates = await proposeCards(index, gate);
  if (!candidates) return null;

  const asked = { address: gate.account, block: head.block, isInDoubt: false };
  for (const card of candidates) {
    const id = BigInt(card.id);
    const longestHeld = await confirmHolding(chain, head, gate, id);
    if (longestHeld === null) continue;
    if (await mayHaveStrayed(chain, gate, id, { after: indexed, until: head.block })) {
      asked.isInDoubt = true;
      continue;
    }
    const qualifies = longestHeld >= gate.minDays * SECONDS_PER_DAY;
    return { ...asked, qualifies, tokenId: card.id, longestHeld, card };
  }
  return { ...asked, qualifies: false, tokenId: null, longestHeld: null, card: null };
}

async function proposeCards(index: IndexClient, gate: Gate): Promise<Card[] | undefined> {
  const { collection, account, tokenId: id, name } = gate;
  if (id === undefined) return (await index.countingCards({ ...gate, limit: CANDIDATES }))?.items;
  const card = await index.card({ collection, id });
  if (!card) return (await index.collection({ collection })) ? [] : undefined;
  const passes = card.counts && card.holder === account && card.name === (name ?? card.name);
  return passes ? [card] : [];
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
    // Only by its data: viem calls an endpoint's internal error a revert too.
    const isBurned = revertDataOf(error) !== undefined;
    if (isBurned) return null;
    throw error;
  }
}

/** The blocks that the index has yet to read. */
interface Unread {
  after: number;
  until: number;
}

/**
 * A first-generation collection says that a card counts even if a stranger handed it to the custodian.
 * Only the index knows better, so a card that others have moved in blocks that it has not read is in doubt.
 */
async function mayHaveStrayed(
  client: PublicClient,
  { collection: address, account }: Gate,
  id: bigint,
  { after, until }: Unread,
): Promise<boolean> {
  if (after >= until) return false;
  const { read, getEvents } = getContract({ address, abi: cardCollectionAbi, client });
  const [fromBlock, toBlock] = [BigInt(after + 1), BigInt(until)];
  if (isAddressEqual(await read.ownerOf([id], { blockNumber: toBlock }), account)) return false;

  const moves = await getEvents.Transfer({ id }, { fromBlock, toBlock });
  return moves.some(({ args: { from } }) => !from || !isAddressEqual(from, account));
}

/** Whether the account may have got a card, or a card of its a level, that the index doesn't list. */
async function mayHaveGained(
  client: PublicClient,
  { collection: address, account, minLevel }: Gate,
  { after, until }: Unread,
): Promise<boolean> {
  if (after >= until) return false;
  const blocks = { fromBlock: BigInt(after + 1), toBlock: BigInt(until) };
  const events = await client
    .getContractEvents({ address, abi: cardCollectionAbi, ...blocks, strict: true })
    // An endpoint may refuse so many blocks.
    .catch(() => undefined);
  return (
    events?.some((event) => {
      if (event.eventName === "Transfer") return isAddressEqual(event.args.to, account);
      if (event.eventName === "LevelSet") return minLevel !== undefined;
      return event.eventName === "HoldingTimeWhitelistSet";
    }) ?? true
  );
}
