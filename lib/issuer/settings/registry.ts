import { type Address, getContract, type Hash, type PublicClient } from "viem";
import { isContract } from "#lib/chain/is-contract.ts";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { operatorRegistryAbi } from "#lib/chain/generated/operator-registry.ts";
import { type CollectionSettings, unlessZero } from "./read-settings.ts";

/** The same on every chain where OpenSea deployed them. */
export const OPENSEA_REGISTRY: Address = "0x000000000000AAeB6D7670E522A718067333cd4E";
export const OPENSEA_LIST: Address = "0x3cc6CddA760b79bAfa08dF41ECFA224f810dCeB6";

/** A collection's place in a registry. */
export interface Registration {
  collection: Address;
  registry: Address;
}

export interface RegistryEntries {
  /** Whose entries these are; undefined when they are the collection's own. */
  subscription: Address | undefined;
  operators: readonly Address[];
  codeHashes: readonly Hash[];
}

/** An owner can unregister at the registry itself, and a registry may lack OpenSea's views. */
export type RegistryView =
  | { status: "off"; hasOpenSeaRegistry: boolean }
  | { status: "unregistered"; registry: Address }
  | { status: "unreadable"; registry: Address }
  | ({ status: "registered"; registry: Address } & RegistryEntries);

export async function readRegistry(
  client: PublicClient,
  { address: collection, registry }: Pick<CollectionSettings, "address" | "registry">,
): Promise<RegistryView> {
  if (!registry) {
    return { status: "off", hasOpenSeaRegistry: await isContract(client, OPENSEA_REGISTRY) };
  }

  const { read } = getContract({ address: registry, abi: operatorRegistryAbi, client });
  try {
    if (!(await read.isRegistered([collection]))) return { status: "unregistered", registry };
    const [subscription, operators, codeHashes] = await Promise.all([
      read.subscriptionOf([collection]).then(unlessZero),
      read.filteredOperators([collection]),
      read.filteredCodeHashes([collection]),
    ]);
    return { status: "registered", registry, subscription, operators, codeHashes };
  } catch (error) {
    if (classifyError(error) === "unreachable") throw error;
    return { status: "unreadable", registry };
  }
}
