import { currentSite } from "#components/site/site-context.tsx";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { walletStore } from "../wallet/wallet-store.ts";
import type { Outcome } from "./run.ts";
import { dismissRun, runStore } from "./run-store.ts";
import { startRun } from "./runner.ts";
import { kindOf } from "./senders.ts";
import { transact } from "./transact.ts";

/**
 * For a step that the user has already asked for, and whose page shows what comes of it: there is
 * no review and no "Done". A wallet on another chain still gets the review, as does an account
 * that waits for other signers.
 */
export async function transactAtOnce(plan: TransactionPlan): Promise<Outcome> {
  const { address, chainId, member } = walletStore.get();
  const isReady = address && chainId === currentSite().chain.id && !member?.wallet;
  const kind = isReady ? await kindOf(address, plan.calls).catch(() => undefined) : undefined;

  const settled = transact(plan);
  const isMine = (): boolean => runStore.get().run?.plan === plan;
  if (isReady && kind && kind !== "contract" && isMine()) startRun(kind, address);

  const outcome = await settled;
  if (outcome.status === "done" && isMine()) dismissRun();
  return outcome;
}
