import type { Address, PublicClient } from "viem";
import { collectionCall } from "../collection/collection-call.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";

const PURPOSES = {
  drops: "It uses the role only for drops that the collection's owner created and has not closed.",
  invitations: "It uses the role only for links that the collection's owner has activated.",
  levels: "It uses the role only to raise levels by the owner's schedule.",
  packs: "It uses the role only to mint the cards of packs that are opened.",
};

export interface RewardContract {
  collection: Address;
  name: keyof typeof PURPOSES;
  address: Address;
}

export function hasMinterRole(
  client: PublicClient,
  collection: Address,
  contract: Address,
): Promise<boolean> {
  return client.readContract({
    address: collection,
    abi: cardCollectionAbi,
    functionName: "isMinter",
    args: [contract],
  });
}

export function planGrantMinterRole(contract: RewardContract): TransactionPlan {
  const { collection, name, address } = contract;
  const label = `Make the ${name} contract a minter`;
  return {
    title: label,
    action: "Grant the role",
    effects: [`Keepsake's ${name} contract becomes a minter. ${PURPOSES[name]}`],
    calls: [{ to: collection, data: collectionCall("setMinter", [address, true]), label }],
    done: `The ${name} contract is a minter.`,
  };
}

/** The plan, with the grant of the minter role first if the contract lacks it. */
export async function withMinterRole(
  client: PublicClient,
  contract: RewardContract,
  plan: TransactionPlan,
): Promise<TransactionPlan> {
  if (await hasMinterRole(client, contract.collection, contract.address)) return plan;
  const grant = planGrantMinterRole(contract);
  return {
    ...plan,
    effects: [...plan.effects, ...grant.effects],
    calls: [...grant.calls, ...plan.calls],
  };
}
