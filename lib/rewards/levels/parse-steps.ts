import { parseLevel } from "#lib/issuer/settings/parse-inputs.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { UserError } from "#lib/base/user-error.ts";
import { parseDays } from "../parse-inputs.ts";
import type { Step } from "./schedule.ts";

/** A step as it is typed. */
export interface StepText {
  level: string;
  days: string;
}

export function parseSteps(rows: StepText[]): Step[] {
  if (rows.length === 0) throw new UserError("Add at least one step.");
  return rows.map(({ level, days }, index) => ({
    level: naming(`Step ${index + 1}, level`, () => parseLevel(level)),
    heldFor: naming(`Step ${index + 1}, days`, () => parseDays(days)),
  }));
}

function naming(place: string, parse: () => number): number {
  try {
    return parse();
  } catch (error) {
    throw new UserError(`${place}: ${explainError(error)}`);
  }
}
