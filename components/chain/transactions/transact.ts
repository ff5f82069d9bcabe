import { walletStore } from "../wallet/wallet-store.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { newRunId, type Outcome, type Run } from "./run.ts";
import { abandonRun, dismissRun, runStore, setRun } from "./run-store.ts";

interface Options {
  /**
   * Skips the review, since the page has said all that it would. A wallet on another chain still
   * gets it, as does an account that waits for other signers.
   */
  isAgreed?: boolean;
  /** The page shows what comes of it, so the dialog closes with no "Done". */
  closesItself?: boolean;
}

/**
 * The one way to write to the chain: it simulates the plan, says what will happen, has it signed,
 * shows its progress and waits for the index. It tells the user of any failure, and never rejects.
 */
export function transact(plan: TransactionPlan, options: Options = {}): Promise<Outcome> {
  if (runStore.get().run) {
    runStore.set({ isHidden: false });
    return Promise.resolve({ status: "declined", receipts: [] });
  }
  const { address, member } = walletStore.get();
  return new Promise((resolve) => {
    const run: Run = {
      id: newRunId(),
      plan,
      calls: plan.calls,
      steps: plan.calls.length,
      stepsDone: 0,
      stage: { name: "review" },
      account: address,
      ...(member?.wallet && {
        calls: plan.calls.map(member.wrap),
        account: member.wallet,
        isByWallet: true,
      }),
      waiting: new AbortController(),
      settle(outcome) {
        resolve(outcome);
        const isShown = runStore.get().run?.id === run.id;
        if (options.closesItself && outcome.status === "done" && isShown) dismissRun();
      },
    };
    if (!options.isAgreed || run.isByWallet) return setRun(run);
    const agreed = { ...run, isAgreed: true, stage: { name: "signing" } } as const;
    setRun(agreed);
    import("./runner.ts").then(
      ({ startAgreedRun }) => startAgreedRun(agreed),
      () => abandonRun(agreed),
    );
  });
}
