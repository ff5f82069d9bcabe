import { type Address, getContract, type PublicClient } from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { cardPacksFactoryAbi } from "#lib/chain/generated/card-packs-factory.ts";
import { type Pack, packsReader, type PacksRef } from "./pack.ts";

export interface Place extends PacksRef {
  factory: Address;
  /** Until then, `contract` is where it will be. */
  exists: boolean;
}

export interface CountedPack extends Pack {
  issued: number;
  opened: number;
}

/** What the collection lets its packs do. */
export interface Backing {
  hasMinterRole: boolean;
  /** How many more cards the cap allows, if there is one. */
  roomUnderCap: number | undefined;
  /** The cards in sealed packs and unfinished openings. */
  cardsOwed: number;
}

export async function findPacks(
  client: PublicClient,
  factory: Address,
  collection: Address,
): Promise<Place> {
  const [contract, exists] = await client.readContract({
    address: factory,
    abi: cardPacksFactoryAbi,
    functionName: "packsOf",
    args: [collection],
  });
  return { factory, collection, contract, exists };
}

export async function readPack(
  client: PublicClient,
  { collection, contract }: PacksRef,
  id: number,
): Promise<CountedPack> {
  const stored = await packsReader(client, { contract }).getPack([BigInt(id)]);
  const { name, cardsPerPack, issued, opened } = stored;
  return { collection, contract, id, name, cardsPerPack, issued, opened };
}

export async function countPacks(client: PublicClient, place: Place): Promise<number> {
  return place.exists ? Number(await packsReader(client, place).packCount()) : 0;
}

export async function readPacks(client: PublicClient, place: Place): Promise<CountedPack[]> {
  const length = await countPacks(client, place);
  return Promise.all(Array.from({ length }, (_, id) => readPack(client, place, id)));
}

export async function readBacking(client: PublicClient, ref: PacksRef): Promise<Backing> {
  const { read } = getContract({ address: ref.collection, abi: cardCollectionAbi, client });
  const [hasMinterRole, cap, minted, owed] = await Promise.all([
    read.isMinter([ref.contract]),
    read.maxSupply(),
    read.totalMinted(),
    packsReader(client, ref).cardsOwed(),
  ]);
  const roomUnderCap = cap === 0n ? undefined : Number(cap - minted);
  return { hasMinterRole, roomUnderCap, cardsOwed: Number(owed) };
}

/** The cards that a collection's cap must leave room for. None on a site without packs. */
export async function readCardsOwed(
  client: PublicClient,
  factory: Address | undefined,
  collection: Address,
): Promise<bigint> {
  const place = factory && (await findPacks(client, factory, collection));
  return place?.exists ? packsReader(client, place).cardsOwed() : 0n;
}
