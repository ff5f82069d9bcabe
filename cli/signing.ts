import type { Address } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { cardCollectionAbi as abi } from "#lib/chain/generated/card-collection.ts";
import { waitUntilIdle } from "#lib/chain/transactions/send-and-wait.ts";
import { type Connection, signerFor } from "./connect.ts";
import { progress } from "./output.ts";

/** The signing account. What a killed run left pending must count before anything is planned. */
export async function idleSigner(connection: Connection): Promise<Address> {
  const { address } = signerFor(connection).account;
  await waitUntilIdle(connection.client, address, () =>
    progress("Waiting for an earlier transaction…"),
  );
  return address;
}

/** The same, for a `deed` that only the collection's owner may do. */
export async function requireOwner(
  connection: Connection,
  address: Address,
  deed: string,
): Promise<void> {
  const account = await idleSigner(connection);
  const owner = await connection.client.readContract({ address, abi, functionName: "owner" });
  if (account === owner) return;
  throw new UserError(`Only the collection's owner can ${deed}. That is ${owner}, not ${account}.`);
}
