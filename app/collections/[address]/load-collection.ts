import { notFound } from "next/navigation";
import { cache } from "react";
import { type Address, getAddress, getContract } from "viem";
import { explainError } from "#lib/chain/errors/explain.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { settingsTopic } from "#lib/site/live/topics.ts";
import { chainFor } from "#lib/site/page-chain.ts";
import { isShownCollection } from "#lib/site/shown-collection.ts";

export interface LoadedCollection {
  address: Address;
  name: string;
  symbol: string;
  owner: Address;
}

const read = cache(async (address: Address): Promise<LoadedCollection | undefined> => {
  const client = chainFor(settingsTopic(address));
  if (!(await isShownCollection(client, address))) return undefined;
  const { read } = getContract({ address, abi: cardCollectionAbi, client });
  const [name, symbol, owner] = await Promise.all([read.name(), read.symbol(), read.owner()]);
  return { address, name, symbol, owner };
});

/** The collection in the page's path, from the chain, or else a 404. */
export async function loadCollection(
  params: Promise<{ address: string }>,
): Promise<LoadedCollection> {
  const address = getAddress((await params).address.toLowerCase());
  const collection = await read(address).catch((error: unknown) => {
    // One line in the log for each visit during an outage, not viem's hundred.
    throw new Error(explainError(error));
  });
  return collection ?? notFound();
}
