import { UserError } from "#lib/base/user-error.ts";
import { type Draft, orderReplacement } from "./draft.ts";
import { findObstacles } from "./find-obstacles.ts";
import { type Entry, type Roster, rowsOf } from "./roster.ts";
import type { Standing } from "./status.ts";
import type { Survey } from "./survey-links.ts";

/**
 * A link that isn't activated stays: it is the replacement that a run cut short has left. Whoever
 * was singled out for withdrawal comes back only by name.
 */
export function isReplaceable(
  { status, record }: Standing,
  chosen: readonly Entry[] | "all",
): boolean {
  if (status === "claimed" || status === "not activated") return false;
  return chosen !== "all" || record.state !== "withdrawn";
}

/** New links for the same cards. */
export function draftReplacements(
  roster: Roster,
  survey: Survey,
  chosen: readonly Entry[] | "all",
): Draft {
  const rows = rowsOf(chosen === "all" ? roster : { entries: chosen }, survey.standings);
  const orders = new Map(
    rows
      .filter(([, standing]) => isReplaceable(standing, chosen))
      .map(([entry, standing]) => [entry, orderReplacement(standing)]),
  );
  const obstacles = findObstacles({ roster, survey, orders });
  if (obstacles.length > 0) throw new UserError(obstacles.join(" "));
  return { roster, survey, orders };
}
