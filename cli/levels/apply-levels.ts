import { type Hash, parseEventLogs } from "viem";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import { UserError } from "#lib/base/user-error.ts";
import { readChainHead } from "#lib/chain/clock.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { cardLevelsAbi as abi } from "#lib/chain/generated/card-levels.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { planRaises } from "#lib/rewards/levels/apply-levels.ts";
import { findDueCards } from "#lib/rewards/levels/find-due-cards.ts";
import { type Raise, readRaises } from "#lib/rewards/levels/read-raises.ts";
import { PAUSES, type Schedule } from "#lib/rewards/levels/schedule.ts";
import { fetchPage } from "#lib/site/index/api.ts";
import type { Paging } from "#lib/site/index/types.ts";
import type { Connection } from "../connect.ts";
import type { RewardOptions } from "../open-rewards.ts";
import { printResult, progress } from "../output.ts";
import { reviewPlan, sendCalls } from "../send-plan.ts";
import { idleSigner } from "../signing.ts";
import { findAppUrl } from "../site.ts";
import { awaitIndex } from "./await-index.ts";
import { NO_SCHEDULE, openLevels } from "./schedule.ts";

interface Tally {
  due: number;
  /** By the receipts, so it leaves out what somebody else applied first. */
  applied: number;
  transactions: Hash[];
}

/** The site's index proposes the cards, and the chain decides. */
async function findRaises(
  { client, chain }: Connection,
  schedule: Schedule,
  appUrl: string,
): Promise<Raise[]> {
  const { block, time } = await readChainHead(client);
  await awaitIndex(appUrl, { chainId: chain.id, block });
  const readPage = (paging: Paging) =>
    fetchPage(`/collections/${schedule.collection}/cards`, { sort: "held", ...paging }, appUrl);
  const { tokenIds } = await findDueCards(readPage, schedule.steps, time, Infinity);
  return readRaises(client, schedule, tokenIds);
}

/** Anyone may apply levels, and a batch of which none is left fails. Then it goes on with the rest. */
async function raise(
  connection: Connection,
  schedule: Schedule,
  { raises, plan }: { raises: Raise[]; plan: TransactionPlan },
  tally: Tally,
): Promise<void> {
  const { client } = connection;
  const appliedBefore = tally.applied;
  try {
    for await (const { logs, transactionHash } of sendCalls(connection, plan)) {
      tally.applied += parseEventLogs({ abi, logs, eventName: "LevelApplied" }).length;
      tally.transactions.push(transactionHash);
    }
  } catch (error) {
    const left = await readRaises(
      client,
      schedule,
      raises.map(({ id }) => id),
    ).catch(() => undefined);
    const expected = raises.length - (tally.applied - appliedBefore);
    if (!left || left.length >= expected) throw error;
    if (left.length === 0) return;
    await raise(
      connection,
      schedule,
      { raises: left, plan: await planRaises(client, schedule, left) },
      tally,
    );
  }
}

export async function applyLevels(options: RewardOptions): Promise<void> {
  const appUrl = await findAppUrl(options);
  const levels = await openLevels(options, appUrl);
  const schedule = await levels.read();
  if (schedule.pause) {
    throw new UserError(`No level can be applied. ${PAUSES[schedule.pause]}`);
  }
  await idleSigner(levels);
  const hasSteps = schedule.steps.length > 0;
  const raises = hasSteps ? await findRaises(levels, schedule, appUrl) : [];
  const tally: Tally = { due: raises.length, applied: 0, transactions: [] };

  if (raises.length === 0) {
    if (!hasSteps) progress(NO_SCHEDULE);
    // cron mails whatever a job prints.
    else if (process.stderr.isTTY) progress("No card has a level waiting to be applied.");
    if (options.json) printResult(options, tally, "");
    return;
  }

  const plan = await planRaises(levels.client, schedule, raises);
  await reviewPlan(levels, plan, options);
  if (options.dryRun) {
    return printResult(options, tally, `This would level up ${countOf(tally.due, "card")}.`);
  }
  await raise(levels, schedule, { raises, plan }, tally).catch((cause: unknown) => {
    if (options.json) printResult(options, tally, "");
    const soFar = `Levelled up ${formatNumber(tally.applied)} of ${countOf(tally.due, "card")}.`;
    throw new UserError(`${explainError(cause)} ${soFar} Run this again for the rest.`, { cause });
  });
  printResult(options, tally, `Levelled up ${countOf(tally.applied, "card")}.`);
}
