import { encodeFunctionData, type PublicClient } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { formatDuration } from "#lib/base/format/time.ts";
import { cardLevelsAbi } from "#lib/chain/generated/card-levels.ts";
import { withMinterRole } from "../minter-role.ts";
import type { Call, TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { MAX_STEPS, type Schedule, type Step } from "./schedule.ts";

type Target = Pick<Schedule, "contract" | "collection">;

/** Takes the steps in any order. */
export async function planSetSchedule(
  client: PublicClient,
  target: Target,
  unordered: Step[],
): Promise<TransactionPlan> {
  if (unordered.length > MAX_STEPS)
    throw new UserError(`A schedule has at most ${MAX_STEPS} steps.`);
  const steps = unordered.toSorted((a, b) => a.heldFor - b.heldFor);
  checkRising(steps);
  return withMinterRole(
    client,
    { name: "levels", address: target.contract, collection: target.collection },
    {
      title: "Set the level schedule",
      action: "Set the schedule",
      effects: [
        ...steps.map(
          ({ level, heldFor }) => `A card earns level ${level} after ${formatDuration(heldFor)}.`,
        ),
        "Time that cards have already been held counts. No card's level is ever lowered.",
      ],
      calls: [scheduleCall(target, steps)],
      done: "The schedule is set.",
    },
  );
}

export function planRemoveSchedule(target: Target): TransactionPlan {
  return {
    title: "Remove the level schedule",
    action: "Remove",
    effects: ["Cards stop earning levels. They keep those that have been applied."],
    warnings: ["Levels that are earned but not yet applied can no longer be."],
    calls: [scheduleCall(target, [])],
    done: "The schedule is removed.",
  };
}

function checkRising(steps: Step[]): void {
  let before: Step = { heldFor: 0, level: 1 };
  for (const step of steps) {
    const time = formatDuration(step.heldFor);
    if (step.heldFor === before.heldFor) throw new UserError(`Two steps come after ${time}.`);
    if (step.level <= before.level) {
      throw new UserError(
        `After ${time} a card has level ${before.level} already, so that step must be higher.`,
      );
    }
    before = step;
  }
}

function scheduleCall({ contract, collection }: Target, steps: Step[]): Call {
  const args = [collection, steps] as const;
  const data = encodeFunctionData({ abi: cardLevelsAbi, functionName: "setSchedule", args });
  return { to: contract, data, label: "Save the schedule" };
}
