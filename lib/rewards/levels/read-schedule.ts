import type { Address, PublicClient } from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { cardLevelsAbi } from "#lib/chain/generated/card-levels.ts";
import { hasMinterRole } from "../minter-role.ts";
import type { Schedule } from "./schedule.ts";

export async function readSchedule(
  client: PublicClient,
  contract: Address,
  collection: Address,
): Promise<Schedule> {
  const [issuer, steps] = await client.readContract({
    address: contract,
    abi: cardLevelsAbi,
    functionName: "scheduleOf",
    args: [collection],
  });
  const schedule = { contract, collection, steps: [...steps], pause: undefined };
  if (steps.length === 0) return schedule;

  const [owner, isMinter] = await Promise.all([
    client.readContract({ address: collection, abi: cardCollectionAbi, functionName: "owner" }),
    hasMinterRole(client, collection, contract),
  ]);
  if (owner !== issuer) return { ...schedule, pause: "owner-changed" };
  return isMinter ? schedule : { ...schedule, pause: "role-withdrawn" };
}
