import { walletStore } from "../wallet/wallet-store.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { newRunId, type Outcome, type Run } from "./run.ts";
import { abandonRun, runStore, setRun } from "./run-store.ts";

interface Options {
  /** Skips the review, for a member with a passkey whose page has said all that it would. */
  isAgreed?: boolean;
}

/**
 * The one way to write to the chain: it simulates the plan, says what will happen, has it signed,
 * shows its progress and waits for the index. It tells the user of any failure, and never rejects.
 */
export function transact(plan: TransactionPlan, { isAgreed }: Options = {}): Promise<Outcome> {
  if (runStore.get().run) {
    runStore.set({ isHidden: false });
    return Promise.resolve({ status: "declined", receipts: [] });
  }
  const { address, member } = walletStore.get();
  return new Promise((settle) => {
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
      settle,
    };
    if (!isAgreed || !member?.passkey) return setRun(run);
    const agreed = { ...run, isAgreed, stage: { name: "signing" } } as const;
    setRun(agreed);
    import("./runner.ts").then(
      ({ startAgreedRun }) => startAgreedRun(agreed, member.account),
      () => abandonRun(agreed),
    );
  });
}
