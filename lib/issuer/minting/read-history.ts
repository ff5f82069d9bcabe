import type { Address, Hash, Hex, PublicClient } from "viem";
import { decodeBatchMinted, type MintedCard } from "#lib/collection/batch.ts";
import { UserError } from "#lib/base/user-error.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";

export interface PastBatch {
  job: Hex;
  transaction: Hash;
  blockHash: Hash;
  cards: MintedCard[];
}

type BatchLog = Awaited<ReturnType<typeof readLogs>>[number];

function readLogs(client: PublicClient, address: Address, fromBlock: bigint, toBlock?: bigint) {
  const event = { abi: cardCollectionAbi, eventName: "BatchMinted", strict: true } as const;
  return client.getContractEvents({ address, ...event, fromBlock, toBlock });
}

function toBatch({ args, transactionHash, blockHash }: BatchLog): PastBatch {
  return { job: args.job, transaction: transactionHash, blockHash, cards: decodeBatchMinted(args) };
}

/** For rollups whose contracts see another chain's block numbers, where the links lead nowhere. */
async function scanHistory(client: PublicClient, collection: Address): Promise<PastBatch[]> {
  const logs = await readLogs(client, collection, 0n).catch(() => []);
  if (logs[0]?.args.previousBatchBlock === 0n) return logs.map(toBatch);
  throw new UserError(
    "The RPC endpoint doesn't show this collection's earlier batches, so there is no telling who " +
      "has their cards already. Try again, or use an endpoint that keeps old logs.",
  );
}

/**
 * Every batch of a collection, oldest first. Each names the block of the one before, so this needs
 * no index, and asks for the logs of single blocks only. It stops where it meets `known`.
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
  while (block > 0n) {
    const logs = await readLogs(client, collection, block, block);
    const [first] = logs;
    if (!first || first.args.previousBatchBlock >= block) return scanHistory(client, collection);

    const met = known.findLastIndex(({ blockHash }) => blockHash === first.blockHash);
    if (met >= 0) return [...known.slice(0, met + 1), ...newer];
    newer.unshift(...logs.map(toBatch));
    block = first.args.previousBatchBlock;
  }
  return newer;
}
