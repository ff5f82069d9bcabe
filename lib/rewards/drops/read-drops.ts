import { type Address, getContract, type PublicClient, zeroAddress } from "viem";
import { chainById } from "#lib/chain/chains.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { cardDropsAbi } from "#lib/chain/generated/card-drops.ts";
import { nativeCurrency, readToken } from "./currency.ts";
import { type Currency, type Drop, DROP_KINDS, type DropKind, type DropRef } from "./drop.ts";

/** One collection's drops. */
export type DropsRef = Omit<DropRef, "id">;

const DROPS_PER_CALL = 100;

export async function readDrop(client: PublicClient, ref: DropRef): Promise<Drop | undefined> {
  const [drop] = await readDropRange(client, ref, ref.id, 1);
  return drop;
}

/** The newest first. */
export async function readDrops(client: PublicClient, ref: DropsRef): Promise<Drop[]> {
  const drops: Drop[] = [];
  let page: Drop[];
  do {
    page = await readDropRange(client, ref, drops.length, DROPS_PER_CALL);
    drops.push(...page);
  } while (page.length === DROPS_PER_CALL);
  return drops.reverse();
}

/** By id: `count` of them, or as many as there are. */
export async function readDropRange(
  client: PublicClient,
  { chainId, contract, collection }: DropsRef,
  firstId: number,
  count: number,
): Promise<Drop[]> {
  const stored = await client.readContract({
    address: contract,
    abi: cardDropsAbi,
    functionName: "getDrops",
    args: [collection, BigInt(firstId), BigInt(count)],
  });
  if (stored.length === 0) return [];

  const { read } = getContract({ address: collection, abi: cardCollectionAbi, client });
  const [owner, hasMinterRole, roomUnderCap] = await Promise.all([
    read.owner(),
    read.isMinter([contract]),
    readRoomUnderCap(client, collection),
  ]);
  const currencyOf = currencyReader(client, nativeCurrency(chainById(chainId)));
  return Promise.all(
    stored.map(async ({ terms, issuer, ...progress }, index) => ({
      ...{ chainId, contract, collection, id: firstId + index },
      ...terms,
      ...progress,
      kind: DROP_KINDS[terms.kind] as DropKind,
      currency: await currencyOf(terms.currency),
      isIssuerOwner: issuer === owner,
      hasMinterRole,
      roomUnderCap: roomUnderCap === undefined ? undefined : Number(roomUnderCap),
    })),
  );
}

/** Undefined if the collection has no cap. */
export async function readRoomUnderCap(
  client: PublicClient,
  address: Address,
): Promise<bigint | undefined> {
  const { read } = getContract({ address, abi: cardCollectionAbi, client });
  const [cap, minted] = await Promise.all([read.maxSupply(), read.totalMinted()]);
  return cap === 0n ? undefined : cap - minted;
}

/** Asks each token once. One that won't tell its decimals is counted in its smallest unit. */
export function currencyReader(
  client: PublicClient,
  coin: Currency,
): (address: Address) => Promise<Currency> {
  const tokens = new Map<Address, Promise<Currency | undefined>>();
  return async (token) => {
    if (token === zeroAddress) return coin;
    if (!tokens.has(token)) tokens.set(token, readToken(client, token));
    return (await tokens.get(token)) ?? { token, decimals: 0, symbol: "units of a token" };
  };
}
