import { type Address, getContract, type PublicClient, zeroAddress } from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";

export interface Access {
  /** Whoever is approved for this one card. */
  approved?: Address;
  /** Whether the account is approved for it, or for all of its owner's cards. */
  isApproved: boolean;
}

/** What `account` may do with one card. It needs no index. */
export async function readAccess(
  client: PublicClient,
  account: Address,
  card: { collection: Address; id: string; owner: Address },
): Promise<Access> {
  const { read } = getContract({ address: card.collection, abi: cardCollectionAbi, client });
  const [approved, isOperator] = await Promise.all([
    read.getApproved([BigInt(card.id)]),
    read.isApprovedForAll([card.owner, account]),
  ]);
  return {
    approved: approved === zeroAddress ? undefined : approved,
    isApproved: approved === account || isOperator,
  };
}
