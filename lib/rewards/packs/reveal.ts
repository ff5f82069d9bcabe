import { encodeFunctionData, type PublicClient } from "viem";
import { pause } from "#lib/base/pause.ts";
import { revertDataOf } from "#lib/chain/errors/classify.ts";
import { decodeRevert } from "#lib/chain/errors/explain-revert.ts";
import { cardPacksAbi } from "#lib/chain/generated/card-packs.ts";
import { estimate } from "#lib/chain/transactions/estimate.ts";
import type { Call, TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { type OpeningRef, readOpening } from "./opening.ts";
import { packsCall } from "./pack.ts";

export interface Revealing {
  /** Sends a plan's one call, and resolves once it is mined. */
  send: (plan: TransactionPlan, call: Call) => Promise<unknown>;
  pollMs: number;
  /** How long the chain may take to make a block by itself. */
  patienceMs: number;
}

export function revealCall(ref: OpeningRef): Call {
  return packsCall(ref, "reveal", [BigInt(ref.id)]);
}

/** Far cheaper than a reveal, and the draw can then wait for whoever will pay for that. */
export function fixDrawCall(ref: OpeningRef): Call {
  return packsCall(ref, "fixDraw", [BigInt(ref.id)]);
}

/** A read, sent as a transaction: it changes nothing, but gives a quiet chain a block to make. */
export function nudgeCall({ contract, id }: Omit<OpeningRef, "collection">): Call {
  const args = [BigInt(id)] as const;
  const data = encodeFunctionData({ abi: cardPacksAbi, functionName: "getOpening", args });
  return { to: contract, data };
}

const REVEAL = {
  title: "Reveal the cards",
  action: "Reveal",
  effects: ["The cards are drawn, and minted to whoever opened the pack."],
  done: "The cards are drawn.",
};

const NUDGE = {
  title: "Get ready to reveal",
  action: "Go on",
  effects: ["The draw needs a new block, and this chain makes one only for a transaction."],
  done: "The cards can be revealed.",
};

/** Some nodes try a transaction in the last block, and some in the next. Throws any other refusal. */
async function isTooEarly(client: PublicClient, ref: OpeningRef): Promise<boolean> {
  try {
    await estimate(client, revealCall(ref));
    return false;
  } catch (error) {
    if (decodeRevert(revertDataOf(error))?.name === "RevealTooEarly") return true;
    throw error;
  }
}

async function awaitBlock(client: PublicClient, ref: OpeningRef, way: Revealing): Promise<void> {
  const deadline = performance.now() + way.patienceMs;
  while (await isTooEarly(client, ref)) {
    if (performance.now() >= deadline) {
      const nudge = nudgeCall(ref);
      await way.send({ ...NUDGE, calls: [nudge] }, nudge).catch(async (error: unknown) => {
        // The fee payer refuses once any other transaction has made the block.
        if (await isTooEarly(client, ref)) throw error;
      });
      return;
    }
    await pause(way.pollMs);
  }
}

/**
 * Takes an opening as far as it can go: to its cards, or to a fixed draw while minting is stopped.
 * It resolves to whether the cards are minted. Somebody else may get there first, which is as good.
 */
export async function reveal(
  client: PublicClient,
  ref: OpeningRef,
  way: Revealing,
): Promise<boolean> {
  const isRevealed = async () => (await readOpening(client, ref)).stage === "revealed";
  try {
    await awaitBlock(client, ref, way);
    const call = revealCall(ref);
    await way.send({ ...REVEAL, calls: [call] }, call);
  } catch (error) {
    if (await isRevealed()) return true;
    throw error;
  }
  return isRevealed();
}
