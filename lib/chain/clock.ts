import type { Hash, PublicClient } from "viem";

export interface ChainHead {
  block: number;
  hash: Hash;
  /** The chain's "now", in Unix seconds. */
  time: number;
}

/**
 * An idle chain's last block can be days old, so "now" is the time that its next block would get.
 * Nodes that show no pending block make blocks often enough for the last one to serve.
 */
export async function readChainHead(client: PublicClient): Promise<ChainHead> {
  const [latest, pending] = await Promise.all([
    client.getBlock(),
    client.getBlock({ blockTag: "pending" }).catch(() => undefined),
  ]);
  return {
    block: Number(latest.number),
    hash: latest.hash,
    time: Math.max(Number(latest.timestamp), Number(pending?.timestamp ?? 0)),
  };
}
