import type { Hash } from "viem";
import { formatDuration } from "#lib/base/format/time.ts";
import { listedSchedule } from "#lib/rewards/levels/listed-schedule.ts";
import { readSchedule } from "#lib/rewards/levels/read-schedule.ts";
import { PAUSES, type Schedule, type Step } from "#lib/rewards/levels/schedule.ts";
import { planRemoveSchedule, planSetSchedule } from "#lib/rewards/levels/set-schedule.ts";
import type { Connection } from "../connect.ts";
import { openRewards, type RewardOptions } from "../open-rewards.ts";
import { printResult } from "../output.ts";
import { carryOut } from "../send-plan.ts";
import { requireOwner } from "../signing.ts";

export const NO_SCHEDULE = "The collection has no level schedule.";

/** A collection's schedule, and the way to its chain. */
export interface Levels extends Connection {
  read(): Promise<Schedule>;
}

export async function openLevels(options: RewardOptions, fallbackUrl?: string): Promise<Levels> {
  const { contract, ...connection } = await openRewards("levels", options, fallbackUrl);
  return {
    ...connection,
    read: () => readSchedule(connection.client, contract, options.collection),
  };
}

function describeSchedule({ steps, pause }: Schedule): string {
  const lines = steps.map(
    ({ level, heldFor }) => `Level ${level} after ${formatDuration(heldFor)}`,
  );
  return [...lines, ...(pause ? [PAUSES[pause]] : [])].join("\n") || NO_SCHEDULE;
}

export async function showSchedule(options: RewardOptions): Promise<void> {
  const schedule = await (await openLevels(options)).read();
  printResult(options, listedSchedule(schedule), describeSchedule(schedule));
}

function isAlready({ steps, pause }: Schedule, wanted: Step[]): boolean {
  const has = ({ heldFor, level }: Step) =>
    wanted.some((it) => it.heldFor === heldFor && it.level === level);
  return pause === undefined && steps.length === wanted.length && steps.every(has);
}

/** No steps remove it. */
export async function setSchedule(steps: Step[], options: RewardOptions): Promise<void> {
  const levels = await openLevels(options);
  await requireOwner(levels, options.collection, "change its level schedule");
  const before = await levels.read();
  const report = (schedule: Schedule, transactions: Hash[], news: string): void =>
    printResult(options, { ...listedSchedule(schedule), transactions }, news);
  if (isAlready(before, steps)) {
    return report(before, [], steps.length > 0 ? "That is the schedule already." : NO_SCHEDULE);
  }

  const plan =
    steps.length > 0
      ? await planSetSchedule(levels.client, before, steps)
      : planRemoveSchedule(before);
  const transactions = await carryOut(levels, plan, options);
  report(await levels.read(), transactions, options.dryRun ? "Nothing was sent." : plan.done);
}
