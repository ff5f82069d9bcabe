import { encodeFunctionData } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import { cardDropsAbi } from "#lib/chain/generated/card-drops.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { dropTitle } from "./describe.ts";
import { type Drop, dropArgs } from "./drop.ts";

export function planCloseDrop(drop: Drop): TransactionPlan {
  const args = dropArgs(drop);
  const data = encodeFunctionData({ abi: cardDropsAbi, functionName: "closeDrop", args });
  return {
    title: `Close the drop of ${dropTitle(drop)}`,
    action: "Close the drop",
    effects: [
      `Nobody can claim the ${countOf(drop.total - drop.claimed, "card")} left in it.`,
      "Cards that were claimed stay with their owners.",
    ],
    warnings: ["A closed drop can't be opened again."],
    confirmation: "close",
    calls: [{ to: drop.contract, data }],
    done: "The drop is closed.",
  };
}
