import type { Address, Hash, TransactionReceipt } from "viem";
import type { Sent } from "#lib/chain/senders/sender.ts";
import type { Call, TransactionPlan } from "#lib/chain/transactions/plan.ts";

/** Stored with a run, so a name can't change. */
export type AccountKind = "key" | "contract" | "passkey" | "sponsored";

export interface Outcome {
  /** "waiting": it was set aside while others have yet to sign. */
  status: "done" | "failed" | "declined" | "waiting";
  /** Of the calls that went through, even if a later one did not. */
  receipts: TransactionReceipt[];
}

export type Stage =
  | { name: "review" | "indexing" }
  | { name: "signing"; prompt?: string }
  | { name: "pending"; sent: Sent }
  | { name: "done" | "stopped" }
  | { name: "failed"; problem: string; unpaid?: Call };

/** A plan on its way through the flow. */
export interface Run {
  id: string;
  plan: TransactionPlan;
  /** The plan's, or smaller ones. After a reload there may be none, and then no more is sent. */
  calls: Call[];
  steps: number;
  stepsDone: number;
  stage: Stage;
  /** The account that the plan was made for. */
  account?: Address;
  kind?: AccountKind;
  /** The connected wallet sends the calls on a member's behalf, and `account` is the wallet's. */
  isByWallet?: boolean;
  /** The page has said what it does, so it had no review. */
  isAgreed?: boolean;
  lastHash?: Hash;
  wasSpedUp?: boolean;
  wasSplit?: boolean;
  /** Aborted when the user stops waiting. */
  waiting: AbortController;
  settle: (outcome: Outcome) => void;
}

export function isUnderWay({ stage }: Run): boolean {
  return stage.name === "signing" || stage.name === "pending" || stage.name === "indexing";
}

/** What a run waits for that may take days, as a sentence. */
export function waitingFor({ stage }: Run): string | undefined {
  return stage.name === "pending" ? stage.sent.waitingFor : undefined;
}

export function callsLeft({ calls, stepsDone }: Run): Call[] {
  return calls.slice(stepsDone);
}

/** Not `crypto.randomUUID`, which a site on plain HTTP lacks. */
export function newRunId(): string {
  return Math.random().toString(36).slice(2);
}
