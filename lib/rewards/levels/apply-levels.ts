import { encodeFunctionData, type PublicClient } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { countOf } from "#lib/base/format/count.ts";
import { cardLevelsAbi } from "#lib/chain/generated/card-levels.ts";
import { inChunks } from "#lib/base/in-chunks.ts";
import { fitBatches } from "#lib/chain/transactions/fit-batches.ts";
import { batchCall } from "#lib/chain/transactions/halve.ts";
import type { Call, TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { type Raise, readRaises } from "./read-raises.ts";
import type { Schedule } from "./schedule.ts";

/** This many take at most three quarters of the computation that Kaia allows. */
const CARDS_PER_TRANSACTION = 150;

/** Raises those of the cards that, by the chain's word, have earned a level. */
export async function planApplyLevels(
  client: PublicClient,
  schedule: Schedule,
  tokenIds: bigint[],
): Promise<TransactionPlan> {
  return planRaises(client, schedule, await readRaises(client, schedule, tokenIds));
}

export async function planRaises(
  client: PublicClient,
  schedule: Schedule,
  raises: Raise[],
): Promise<TransactionPlan> {
  const [first] = raises;
  if (!first) throw new UserError("No card has a level waiting to be applied.");

  const callFor = (batch: Raise[]): Call => ({
    to: schedule.contract,
    data: encodeFunctionData({
      abi: cardLevelsAbi,
      functionName: "applyLevels",
      args: [schedule.collection, batch.map(({ id }) => id)],
    }),
    label: `Level up ${countOf(batch.length, "card")}`,
  });
  const batches = await fitBatches(client, inChunks(raises, CARDS_PER_TRANSACTION), { callFor });
  const cards = raises.length === 1 ? `card #${first.id}` : countOf(raises.length, "card");
  const byLevel = [...Map.groupBy(raises, ({ level }) => level)].sort(([a], [b]) => a - b);
  return {
    title: `Level up ${cards}`,
    action: "Apply",
    effects: [
      ...byLevel.map(
        ([level, { length }]) => `${countOf(length, "card")} will reach level ${level}.`,
      ),
      "Owners and clocks stay as they are.",
    ],
    calls: batches.map(({ items, gas }) => batchCall(items, callFor, gas)),
    done: `Levelled up ${cards}.`,
  };
}
