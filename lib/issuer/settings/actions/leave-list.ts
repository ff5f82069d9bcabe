import { encodeFunctionData } from "viem";
import { operatorRegistryAbi } from "#lib/chain/generated/operator-registry.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import type { Registration } from "../registry.ts";

export function planLeaveList(
  { collection, registry }: Registration,
  keepsEntries: boolean,
): TransactionPlan {
  const data = encodeFunctionData({
    abi: operatorRegistryAbi,
    functionName: "unsubscribe",
    args: [collection, keepsEntries],
  });
  return {
    title: "Stop following the list",
    action: "Stop following",
    effects: [
      "The collection goes back to its own list in the registry.",
      keepsEntries
        ? "What the followed list blocks today is copied into it."
        : "What only the followed list blocked is allowed again.",
    ],
    calls: [{ to: registry, data }],
    done: "The collection keeps its own list again.",
  };
}
