import { type Address, type PublicClient, zeroHash } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { cardPacksAbi } from "#lib/chain/generated/card-packs.ts";
import { byRarity, type PackCard, totalWeight } from "./odds.ts";
import { packsReader, type PacksRef } from "./pack.ts";

/** In the order of the contract's `OpeningStage`. */
const STAGES = ["opened", "drawn", "revealed"] as const;

export interface OpeningRef extends PacksRef {
  id: number;
}

export interface Opening {
  opener: Address;
  packId: number;
  amount: number;
  stage: (typeof STAGES)[number];
  /** In which it reached its stage. */
  block: bigint;
}

/** What came out of an opening. */
export interface Haul {
  /** The rarest last. */
  cards: (PackCard & { id: string })[];
  totalWeight: number;
  /** It was revealed too late, so every card is the commonest. */
  hadExpired: boolean;
}

export async function readOpening(
  client: PublicClient,
  ref: Omit<OpeningRef, "collection">,
): Promise<Opening> {
  const { stage, blockNumber, ...rest } = await packsReader(client, ref).getOpening([
    BigInt(ref.id),
  ]);
  return { ...rest, stage: STAGES[stage] as Opening["stage"], block: BigInt(blockNumber) };
}

/** Of a revealed opening, whoever revealed it. It names its block, so no logs are scanned. */
export async function readHaul(client: PublicClient, ref: OpeningRef): Promise<Haul> {
  const { packId, block } = await readOpening(client, ref);
  const [odds, [revealed]] = await Promise.all([
    packsReader(client, ref).oddsOf([BigInt(packId)]),
    client.getContractEvents({
      ...{ address: ref.contract, abi: cardPacksAbi, fromBlock: block, toBlock: block },
      eventName: "Revealed",
      args: { openingId: BigInt(ref.id) },
      strict: true,
    }),
  ]);
  if (!revealed) {
    throw new UserError("The chain doesn't show this pack's cards yet. They will be among yours.");
  }
  const { seed, tokenIds, picks } = revealed.args;
  const cards = picks.flatMap((pick, at) => {
    const card = odds[Number(pick)];
    return card ? { ...card, id: String(tokenIds[at]) } : [];
  });
  return {
    cards: cards.sort(byRarity),
    totalWeight: totalWeight(odds),
    hadExpired: seed === zeroHash,
  };
}
