import { type Address, getContract, type Hash, isHash, type PublicClient } from "viem";
import { parseAddress, withoutBlanks } from "../chain/parse-address.ts";
import { UserError } from "../errors/user-error.ts";
import { operatorRegistryAbi } from "../generated/operator-registry.ts";
import { unlessZero } from "./read-settings.ts";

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

/** Undefined if the collection isn't registered, as its owner can arrange at the registry itself. */
export async function readRegistryEntries(
  client: PublicClient,
  { collection, registry }: Registration,
): Promise<RegistryEntries | undefined> {
  const { read } = getContract({ address: registry, abi: operatorRegistryAbi, client });
  if (!(await read.isRegistered([collection]))) return undefined;

  const [subscription, operators, codeHashes] = await Promise.all([
    read.subscriptionOf([collection]),
    read.filteredOperators([collection]),
    read.filteredCodeHashes([collection]),
  ]);
  return { subscription: unlessZero(subscription), operators, codeHashes };
}

/** A code hash as it is, or the address of a contract whose code is meant. */
export type CodeSource = { codeHash: Hash } | { contract: Address };

export function parseCodeSource(text: string): CodeSource {
  const typed = withoutBlanks(text).toLowerCase();
  if (isHash(typed)) return { codeHash: typed };
  if (typed.length > 50) throw new UserError("A code hash is 0x and 64 characters of 0–9 and a–f.");

  const { address, problem } = parseAddress(text);
  if (!address) throw new UserError(problem);
  return { contract: address };
}
