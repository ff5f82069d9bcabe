import type { Address, PublicClient } from "viem";
import { cardDropsAbi } from "#lib/chain/generated/card-drops.ts";
import { type Drop, dropArgs } from "./drop.ts";

/** The entries of a drop's list that are published so far, in lower case. */
export async function readList(client: PublicClient, drop: Drop): Promise<Address[]> {
  const entries: Address[] = [];
  for (let page = 0n; entries.length < drop.published; page++) {
    const packed = await client.readContract({
      address: drop.contract,
      abi: cardDropsAbi,
      functionName: "listPage",
      args: [...dropArgs(drop), page],
    });
    const digits = packed.slice(2).match(/.{40}/g);
    if (!digits) throw new Error("The node has not caught up with this drop's list. Try again.");
    entries.push(...digits.map((entry): Address => `0x${entry}`));
  }
  return entries;
}

export function lowerCase(address: Address): Address {
  return address.toLowerCase() as Address;
}
