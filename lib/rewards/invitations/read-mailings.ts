import { type Address, getContract, type PublicClient, zeroAddress } from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { cardInvitationsAbi as abi } from "#lib/chain/generated/card-invitations.ts";
import type { Place } from "./place.ts";

export const NEVER = 2 ** 40 - 1;

const MAILINGS_PER_READ = 200n;

/** The links that were made at one time, and activated by one transaction. */
export interface Mailing {
  signer: Address;
  issuer: Address;
  expiresAt: number;
  isWithdrawn: boolean;
  /** In cards, as `claimed` is. */
  total: number;
  claimed: number;
}

/** What every claim in a collection depends on. */
export interface Ground {
  owner: Address;
  hasMinterRole: boolean;
  /** How many more cards the supply cap allows, if there is one. */
  room?: bigint;
}

export async function readGround(client: PublicClient, place: Place): Promise<Ground> {
  const { read } = getContract({ address: place.collection, abi: cardCollectionAbi, client });
  const [owner, hasMinterRole, cap, minted] = await Promise.all([
    read.owner(),
    read.isMinter([place.contract]),
    read.maxSupply(),
    read.totalMinted(),
  ]);
  return { owner, hasMinterRole, room: cap > 0n ? cap - minted : undefined };
}

/** Undefined until it is opened. */
export async function readMailing(
  client: PublicClient,
  { contract, collection }: Place,
  signer: Address,
): Promise<Mailing | undefined> {
  const { read } = getContract({ address: contract, abi, client });
  const mailing = await read.getMailing([collection, signer]);
  return mailing.issuer === zeroAddress ? undefined : { ...mailing, signer };
}

/** All that a collection has had, the oldest first. */
export async function readMailings(
  client: PublicClient,
  { contract, collection }: Place,
): Promise<Mailing[]> {
  const { read } = getContract({ address: contract, abi, client });
  const all: Mailing[] = [];
  for (;;) {
    const [signers, page] = await read.getMailings([
      collection,
      BigInt(all.length),
      MAILINGS_PER_READ,
    ]);
    all.push(...page.map((mailing, at) => ({ ...mailing, signer: signers[at] ?? zeroAddress })));
    if (page.length < MAILINGS_PER_READ) return all;
  }
}
