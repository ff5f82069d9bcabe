import { walletStore } from "../wallet/wallet-store.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { newRunId, type Outcome } from "./run.ts";
import { runStore, setRun } from "./run-store.ts";

/**
 * The one way to write to the chain: it simulates the plan, says what will happen, has it signed,
 * shows its progress and waits for the index. It tells the user of any failure, and never rejects.
 */
export function transact(plan: TransactionPlan): Promise<Outcome> {
  if (runStore.get().run) {
    runStore.set({ isHidden: false });
    return Promise.resolve({ status: "declined", receipts: [] });
  }
  return new Promise((settle) => {
    setRun({
      id: newRunId(),
      plan,
      calls: plan.calls,
      steps: plan.calls.length,
      stepsDone: 0,
      stage: { name: "review" },
      account: walletStore.get().address,
      waiting: new AbortController(),
      settle,
    });
  });
}
