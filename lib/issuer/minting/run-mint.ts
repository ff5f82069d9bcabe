import { type Hash, parseEventLogs, type PublicClient, type TransactionReceipt } from "viem";
import type { Signer } from "#lib/chain/clients.ts";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { UserError } from "#lib/base/user-error.ts";
import { findJob, following, type Job } from "./find-job.ts";
import { type MintPlan, type MintRequest, planMint } from "./plan-mint.ts";
import { sendInTurn, waitUntilIdle } from "#lib/chain/transactions/send-and-wait.ts";
import { halvable } from "./halve-step.ts";
import { toCall } from "./steps.ts";

/** Failures in a row after which the job had not moved. Two runs with one key trip over nonces. */
const MAX_SETBACKS = 5;

export interface MintRun {
  client: PublicClient;
  signer: Signer;
  request: MintRequest;
  /** Hears of each step that was mined, and of what is then left. */
  onStep?: (step: Call, transaction: Hash, left: readonly Call[]) => void;
}

export interface MintOutcome {
  /** By this run. Other runs may have minted the rest. */
  minted: number;
  transactions: Hash[];
  job: Job;
}

function isWorthAnotherPlan(error: unknown): boolean {
  return !["rejected", "funds", "too-large", "unreachable"].includes(classifyError(error));
}

function countMinted({ logs }: TransactionReceipt): number {
  const batches = parseEventLogs({ abi: cardCollectionAbi, eventName: "BatchMinted", logs });
  return batches.reduce((sum, { args }) => sum + args.cards.length, 0);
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
      const calls = plan.steps.map((step) => halvable(toCall(request.collection, step)));
      for await (const { call, receipt, left } of sendInTurn(client, signer, calls)) {
        transactions.push(receipt.transactionHash);
        minted += countMinted(receipt);
        onStep?.(call, receipt.transactionHash, left);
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
