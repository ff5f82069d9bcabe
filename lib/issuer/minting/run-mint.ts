import type { Hash, PublicClient } from "viem";
import type { Signer } from "#lib/chain/clients.ts";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { UserError } from "#lib/base/user-error.ts";
import { findJob, following, type Job } from "./find-job.ts";
import { type MintPlan, type MintRequest, planMint } from "./plan-mint.ts";
import { sendAndWait, waitUntilIdle } from "#lib/chain/transactions/send-and-wait.ts";
import { type Step, toCall } from "./steps.ts";

/** Failures in a row after which the job had not moved. Two runs with one key trip over nonces. */
const MAX_SETBACKS = 5;

export interface MintRun {
  client: PublicClient;
  signer: Signer;
  request: MintRequest;
  /** Hears of each step that was mined, and of what is then left. */
  onStep?: (step: Step, transaction: Hash, left: readonly Step[]) => void;
}

export interface MintOutcome {
  /** By this run. Other runs may have minted the rest. */
  minted: number;
  transactions: Hash[];
  job: Job;
}

function isWorthAnotherPlan(error: unknown): boolean {
  return !["rejected", "funds", "unreachable"].includes(classifyError(error));
}

/**
 * Sends a plan's steps in order. When one fails, as when another machine got there first, the rest
 * is planned anew from the chain. Nothing is remembered anywhere else, so it may stop at any point.
 */
export async function runMint(run: MintRun, approved: MintPlan): Promise<MintOutcome> {
  const { client, signer, request, onStep } = run;
  const transactions: Hash[] = [];
  let minted = 0;
  let plan = approved;
  let setbacks = 0;

  for (;;) {
    try {
      for (const [at, step] of plan.steps.entries()) {
        const call = toCall(request.collection, step, plan.headroom);
        const { transactionHash: hash } = await sendAndWait(client, signer, call);
        transactions.push(hash);
        minted += step.cards;
        onStep?.(step, hash, plan.steps.slice(at + 1));
      }
      break;
    } catch (error) {
      if (!isWorthAnotherPlan(error)) throw error;
      const before = plan;
      await waitUntilIdle(client, signer.account.address);
      plan = await planMint(client, following(request, before.job));
      if (plan.obstacles.length > 0) throw new UserError(plan.obstacles.join(" "));

      const hasMoved =
        plan.job.position > before.job.position || plan.designs.length < before.designs.length;
      setbacks = hasMoved ? 0 : setbacks + 1;
      if (setbacks === MAX_SETBACKS) throw error;
    }
  }
  return { minted, transactions, job: await findJob(client, following(request, plan.job)) };
}
