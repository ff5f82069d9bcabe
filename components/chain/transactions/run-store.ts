import type { Address, Hash, TransactionReceipt } from "viem";
import { createStore } from "#components/base/store.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import type { Sent } from "#lib/chain/transactions/send.ts";

export interface Outcome {
  status: "done" | "failed" | "declined";
  /** Of the calls that went through, even if a later one did not. */
  receipts: TransactionReceipt[];
}

export type Stage =
  | { name: "review" | "signing" | "indexing" }
  | { name: "pending"; sent: Sent }
  | { name: "done" | "stopped" }
  | { name: "failed"; problem: string };

/** A plan on its way through the flow. */
export interface Run {
  /** After a reload it has no calls: the one that was pending is followed, and no more is sent. */
  plan: TransactionPlan;
  steps: number;
  stepsDone: number;
  stage: Stage;
  /** The account that the plan was made for. */
  account?: Address;
  lastHash?: Hash;
  wasSpedUp?: boolean;
  /** Aborted when the user stops waiting. */
  waiting: AbortController;
  settle: (outcome: Outcome) => void;
}

/** One run at a time, which is also why a double click sends once. */
export const runStore = createStore<{ run?: Run; isHidden: boolean }>({ isHidden: false });

const SAVED_KEY = "keepsake.pending.v1";

export function isUnderWay({ stage }: Run): boolean {
  return stage.name === "signing" || stage.name === "pending" || stage.name === "indexing";
}

export function setRun(run: Run | undefined): void {
  const staysHidden = runStore.get().isHidden && run !== undefined && isUnderWay(run);
  runStore.set({ run, isHidden: staysHidden });

  if (run?.stage.name !== "pending") return sessionStorage.removeItem(SAVED_KEY);
  const { plan, steps, stepsDone, stage, account } = run;
  const saved = { plan: { ...plan, calls: [] }, steps, stepsDone, stage, account };
  sessionStorage.setItem(SAVED_KEY, JSON.stringify(saved));
}

/** The run that was pending when this tab was reloaded. */
export function savedRun(): Run | undefined {
  const saved = sessionStorage.getItem(SAVED_KEY);
  if (!saved) return undefined;
  return { ...JSON.parse(saved), waiting: new AbortController(), settle: () => undefined };
}

/** Closes the dialog. A run that is under way goes on behind it. */
export function dismissRun(): void {
  const { run } = runStore.get();
  if (run && isUnderWay(run)) return runStore.set({ isHidden: true });
  abandonRun();
}

export function abandonRun(): void {
  const { run } = runStore.get();
  run?.waiting.abort();
  run?.settle({ status: "declined", receipts: [] });
  setRun(undefined);
}
