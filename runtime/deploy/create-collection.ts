import type { Address, PublicClient } from "viem";
import type { Signer } from "#lib/chain/clients.ts";
import { createdCollection, creationCall } from "#lib/issuer/plan-creation.ts";
import { UserError } from "#lib/base/user-error.ts";
import { sendAndWait } from "#lib/chain/transactions/send-and-wait.ts";

export interface NewCollection {
  factory: Address;
  name: string;
  symbol: string;
}

/** Creates a collection that the signer owns, and returns its address. */
export async function createCollection(
  client: PublicClient,
  signer: Signer,
  { factory, name, symbol }: NewCollection,
): Promise<Address> {
  const { logs, transactionHash } = await sendAndWait(
    client,
    signer,
    creationCall(factory, name, symbol),
  );
  const created = createdCollection(logs);
  if (!created) throw new UserError(`Transaction ${transactionHash} created no collection.`);
  return created;
}
