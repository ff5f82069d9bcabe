import { parseAbi, type PublicClient } from "viem";

export interface BlockRange {
  fromBlock: bigint;
  toBlock: bigint;
}

/** Arbitrum's nodes answer calls to this address themselves: there is no contract. */
const NODE_INTERFACE = {
  address: "0x00000000000000000000000000000000000000C8",
  abi: parseAbi(["function l2BlockRangeForL1(uint64) view returns (uint64, uint64)"]),
} as const;

/**
 * Gives the way from a `block.number` that a contract saw to the blocks that it can have been in.
 * On Arbitrum's chains a contract sees the parent chain's number, which dozens of blocks share.
 */
export async function blockLocator(
  client: PublicClient,
): Promise<(seen: bigint) => Promise<BlockRange>> {
  const isArbitrum = "l1BlockNumber" in (await client.getBlock());
  return async (seen) => {
    const [fromBlock, toBlock] = isArbitrum
      ? await client.readContract({
          ...NODE_INTERFACE,
          functionName: "l2BlockRangeForL1",
          args: [seen],
        })
      : [seen, seen];
    return { fromBlock, toBlock };
  };
}
