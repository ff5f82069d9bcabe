import {
  type Address,
  createClient,
  custom,
  getContract,
  type PublicClient,
  zeroAddress,
} from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";

export interface Royalty {
  receiver: Address | undefined;
  /** In basis points, as `derivativeRate` is. */
  rate: number;
  derivativeRate: number;
  isDerivativeAllowed: boolean;
}

/** What a collection says about itself. Whatever is not set is undefined, never zero. */
export interface CollectionSettings {
  address: Address;
  name: string;
  owner: Address | undefined;
  pendingOwner: Address | undefined;
  isOwnerMinter: boolean;
  minterCount: bigint;
  totalMinted: bigint;
  totalSupply: bigint;
  maxSupply: bigint | undefined;
  royalty: Royalty;
  registry: Address | undefined;
  validator: Address | undefined;
  renderer: Address;
  baseUri: string;
  isFrozen: boolean;
}

export async function readCollectionSettings(
  client: PublicClient,
  address: Address,
): Promise<CollectionSettings> {
  // Public pages ask after every mint, so the reads share a request. Deployless works on any chain.
  const batching = createClient({
    transport: custom(client, { retryCount: 0 }),
    batch: { multicall: { deployless: true } },
    ccipRead: false,
  });
  const { read } = getContract({ address, abi: cardCollectionAbi, client: batching });
  const owner = read.owner();
  return allOf<CollectionSettings>({
    address,
    name: read.name(),
    owner: owner.then(unlessZero),
    pendingOwner: read.pendingOwner().then(unlessZero),
    isOwnerMinter: owner.then((account) => read.isMinter([account])),
    minterCount: read.minterCount(),
    totalMinted: read.totalMinted(),
    totalSupply: read.totalSupply(),
    maxSupply: read.maxSupply().then((cap) => cap || undefined),
    royalty: read.royalty().then(([receiver, rate, derivativeRate, isDerivativeAllowed]) => ({
      receiver: unlessZero(receiver),
      rate,
      derivativeRate,
      isDerivativeAllowed,
    })),
    registry: read.operatorFilterRegistry().then(unlessZero),
    validator: read.getTransferValidator().then(unlessZero),
    renderer: read.renderer(),
    // Apart, because it has no limit, and a deployless call answers with at most 24 kB.
    baseUri: client.readContract({ address, abi: cardCollectionAbi, functionName: "baseURI" }),
    isFrozen: read.isMetadataFrozen(),
  });
}

/** How many more cards the cap allows, or undefined without one. */
export function roomUnderCap({ maxSupply, totalMinted }: CollectionSettings): bigint | undefined {
  return maxSupply === undefined ? undefined : maxSupply - totalMinted;
}

export function unlessZero(address: Address): Address | undefined {
  return address === zeroAddress ? undefined : address;
}

/** `Promise.all` for an object's values. */
async function allOf<Shape>(pending: {
  [Key in keyof Shape]: Shape[Key] | Promise<Shape[Key]>;
}): Promise<Shape> {
  const entries = Object.entries(pending).map(async ([key, value]) => [key, await value] as const);
  return Object.fromEntries(await Promise.all(entries)) as Shape;
}
