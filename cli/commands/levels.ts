import { Command, InvalidArgumentError } from "commander";
import { parseLevel } from "#lib/issuer/settings/parse-inputs.ts";
import type { Step } from "#lib/rewards/levels/schedule.ts";
import { parseDays } from "#lib/rewards/parse-inputs.ts";
import { argumentFrom } from "../argument.ts";
import { applyLevels } from "../levels/apply-levels.ts";
import { setSchedule, showSchedule } from "../levels/schedule.ts";
import { rewardCommand, type RewardOptions } from "../open-rewards.ts";
import { withSendFlags } from "../send-plan.ts";

/** The "d" keeps anyone from taking the days for the level. */
function stepArgument(text: string, earlier: Step[] = []): Step[] {
  const [, days, level] = /^(.+)d=(.+)$/.exec(text) ?? [];
  if (!days || !level) throw new InvalidArgumentError("For level 2 after 30 days, write 30d=2.");
  return [
    ...earlier,
    { heldFor: argumentFrom(parseDays)(days), level: argumentFrom(parseLevel)(level) },
  ];
}

const show = rewardCommand("show").description("print the schedule").action(showSchedule);

const set = withSendFlags(rewardCommand("set"))
  .description("set the schedule, in place of any other")
  .argument("<steps...>", "such as 30d=2 180d=3: level 2 after 30 days, 3 after 180", stepArgument)
  .action(setSchedule);

const remove = withSendFlags(rewardCommand("remove"))
  .description("remove the schedule; cards keep their levels")
  .action((options: RewardOptions) => setSchedule([], options));

const apply = withSendFlags(rewardCommand("apply"))
  .description("give every card the level that it has earned; any account may")
  .action(applyLevels);

export const levelsCommand = new Command("levels").description(
  "set the levels that cards earn by being kept, and apply them",
);
for (const command of [show, set, remove, apply]) levelsCommand.addCommand(command);
