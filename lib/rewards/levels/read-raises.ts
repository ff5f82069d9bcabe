import type { PublicClient } from "viem";
import { cardLevelsAbi } from "#lib/chain/generated/card-levels.ts";
import { inChunks } from "#lib/base/in-chunks.ts";
import type { Schedule } from "./schedule.ts";

const CARDS_PER_CALL = 200;

export interface Raise {
  id: bigint;
  level: number;
}

/** The levels that these cards have earned and wait for. The schedule must be in force. */
export async function readRaises(
  client: PublicClient,
  { contract, collection }: Schedule,
  tokenIds: bigint[],
): Promise<Raise[]> {
  const raises: Raise[] = [];
  for (const ids of inChunks(tokenIds, CARDS_PER_CALL)) {
    const levels = await client.readContract({
      address: contract,
      abi: cardLevelsAbi,
      functionName: "dueLevels",
      args: [collection, ids],
      // An idle chain's last block can be older than the level.
      blockTag: "pending",
    });
    raises.push(...ids.map((id, index) => ({ id, level: Number(levels[index]) })));
  }
  return raises.filter(({ level }) => level > 0);
}
