import type { Address, PublicClient } from "viem";

const DELEGATION_PREFIX = "0xef0100";

/** An account that delegates under EIP-7702 has code too, but a person holds its key. */
export async function isContract(client: PublicClient, address: Address): Promise<boolean> {
  const code = await client.getCode({ address });
  return code !== undefined && !code.startsWith(DELEGATION_PREFIX);
}
