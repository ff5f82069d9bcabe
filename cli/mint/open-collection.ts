import type { Address } from "viem";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { UserError } from "#lib/base/user-error.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { connect, type Connection } from "../connect.ts";
import type { SharedOptions } from "../options.ts";

/** Connects to the chain, and makes sure that the address is a collection there. */
export async function openCollection(
  options: SharedOptions,
  address: Address,
): Promise<Connection> {
  const connection = await connect(options);
  const { client, chain } = connection;
  try {
    await client.readContract({ address, abi: cardCollectionAbi, functionName: "lastBatchBlock" });
  } catch (cause) {
    if (classifyError(cause) === "unreachable") throw cause;
    const problem = `${address} is not a Keepsake collection on ${chain.name}.`;
    throw new UserError(`${problem} Check the address and --rpc-url.`, { cause });
  }
  return connection;
}
