import type { Address, PublicClient } from "viem";
import type { Signer } from "#lib/chain/clients.ts";
import { createdCollection } from "#lib/issuer/plan-creation.ts";
import { UserError } from "#lib/base/user-error.ts";
import { cardFactoryAbi } from "#lib/chain/generated/card-factory.ts";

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
  const { request } = await client.simulateContract({
    account: signer.account,
    address: factory,
    abi: cardFactoryAbi,
    functionName: "createCollection",
    args: [name, symbol],
  });
  const hash = await signer.writeContract(request);
  const { logs } = await client.waitForTransactionReceipt({ hash });
  const created = createdCollection(logs);
  if (!created) throw new UserError(`Creating the collection failed in transaction ${hash}.`);
  return created;
}
