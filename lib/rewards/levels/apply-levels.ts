import { encodeFunctionData, type PublicClient } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { countOf } from "#lib/base/format/count.ts";
import { cardLevelsAbi } from "#lib/chain/generated/card-levels.ts";
import { inChunks } from "#lib/base/in-chunks.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { readRaises } from "./read-raises.ts";
import type { Schedule } from "./schedule.ts";

const CARDS_PER_TRANSACTION = 200;
/** Stated for a full batch, so that no wallet bundles several past the cap on a transaction. */
const BATCH_GAS = 9_000_000n;

/** Raises those of the cards that, by the chain's word, have earned a level. */
export async function planApplyLevels(
  client: PublicClient,
  schedule: Schedule,
  tokenIds: bigint[],
): Promise<TransactionPlan> {
  const raises = await readRaises(client, schedule, tokenIds);
  const [first] = raises;
  if (!first) throw new UserError("No card has a level waiting to be applied.");

  const batches = inChunks(raises, CARDS_PER_TRANSACTION);
  const cards = raises.length === 1 ? `card #${first.id}` : countOf(raises.length, "card");
  const byLevel = [...Map.groupBy(raises, ({ level }) => level)].sort(([a], [b]) => a - b);
  return {
    title: `Level up ${cards}`,
    action: "Apply",
    effects: [
      ...byLevel.map(
        ([level, { length }]) => `${countOf(length, "card")} will reach level ${level}.`,
      ),
      "Owners and clocks stay as they are. You pay only the network's fee.",
    ],
    calls: batches.map((batch, index) => ({
      to: schedule.contract,
      data: encodeFunctionData({
        abi: cardLevelsAbi,
        functionName: "applyLevels",
        args: [schedule.collection, batch.map(({ id }) => id)],
      }),
      gas: batch.length === CARDS_PER_TRANSACTION ? BATCH_GAS : undefined,
      label: `Batch ${index + 1}: ${countOf(batch.length, "card")}`,
    })),
    done: `Levelled up ${cards}.`,
  };
}
