import type { Address, Hash, Hex, PublicClient } from "viem";
import { decodeBatchMinted, type MintedCard } from "#lib/collection/batch.ts";
import { UserError } from "#lib/base/user-error.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { blockLocator } from "#lib/chain/block-numbers.ts";
import { type BatchLog, batchLogReader, readBatchLogs } from "./read-batch-logs.ts";

export interface PastBatch {
  job: Hex;
  transaction: Hash;
  blockHash: Hash;
  cards: MintedCard[];
}

function toBatch({ args, transactionHash, blockHash }: BatchLog): PastBatch {
  return { job: args.job, transaction: transactionHash, blockHash, cards: decodeBatchMinted(args) };
}

/** The last resort, on a chain that numbers its blocks in yet another way. */
async function scanHistory(client: PublicClient, collection: Address): Promise<PastBatch[]> {
  const logs = await readBatchLogs(client, collection, { fromBlock: 0n }).catch(() => []);
  if (logs[0]?.args.previousBatchBlock === 0n) return logs.map(toBatch);
  throw new UserError(
    "The RPC endpoint doesn't show this collection's earlier batches, so there is no telling who " +
      "has their cards already. Try again, or use an endpoint that keeps old logs.",
  );
}

/**
 * Every batch of a collection, oldest first. Each names the block of the one before, so this needs
 * no index, and asks for the logs of those blocks only. It stops where it meets `known`.
 */
export async function readHistory(
  client: PublicClient,
  collection: Address,
  known: readonly PastBatch[] = [],
): Promise<PastBatch[]> {
  const newer: PastBatch[] = [];
  let block = await client.readContract({
    address: collection,
    abi: cardCollectionAbi,
    functionName: "lastBatchBlock",
  });
  const locate = await blockLocator(client);
  const readLogs = batchLogReader(client, collection);
  while (block > 0n) {
    const logs = await readLogs(await locate(block));
    const [first] = logs;
    if (!first || first.args.previousBatchBlock >= block) return scanHistory(client, collection);

    newer.unshift(...logs.map(toBatch));
    const met = known.findIndex(({ blockHash }) => blockHash === first.blockHash);
    if (met >= 0) return [...known.slice(0, met), ...newer];
    block = first.args.previousBatchBlock;
  }
  return newer;
}
