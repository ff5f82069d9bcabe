import type { Address, GetContractEventsReturnType, PublicClient } from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import type { BlockRange } from "#lib/chain/block-numbers.ts";

export type BatchLog = GetContractEventsReturnType<
  typeof cardCollectionAbi,
  "BatchMinted",
  true
>[number];

export function readBatchLogs(
  client: PublicClient,
  address: Address,
  range: Partial<BlockRange>,
): Promise<BatchLog[]> {
  const event = { abi: cardCollectionAbi, eventName: "BatchMinted", strict: true } as const;
  return client.getContractEvents({ address, ...event, ...range });
}

/** Reads ranges in windows that narrow until the endpoint allows them, and stay that narrow. */
export function batchLogReader(
  client: PublicClient,
  address: Address,
): (range: BlockRange) => Promise<BatchLog[]> {
  let width = Infinity;
  return async ({ fromBlock, toBlock }) => {
    const logs: BatchLog[] = [];
    for (let from = fromBlock; from <= toBlock;) {
      const blocks = Math.min(width, Number(toBlock - from) + 1);
      const window = { fromBlock: from, toBlock: from + BigInt(blocks - 1) };
      try {
        logs.push(...(await readBatchLogs(client, address, window)));
        from = window.toBlock + 1n;
      } catch (error) {
        // Endpoints word their caps in many ways, and some answer with an HTTP error.
        if (blocks === 1) throw error;
        width = Math.ceil(blocks / 2);
      }
    }
    return logs;
  };
}
