import { InvalidArgumentError } from "commander";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";

/** In Unix seconds. A day counts from its start, in UTC. A moment must name its time zone. */
export function startArgument(text: string): number {
  const day = /^(\d{4}-\d\d-\d\d)(T[\d:]+(Z|[+-]\d\d:\d\d))?$/.exec(text)?.[1];
  const seconds = Date.parse(text) / 1000;
  // `Date` takes 30 February for a day in March.
  if (!day || !(seconds > 0) || !new Date(day).toISOString().startsWith(day)) {
    throw new InvalidArgumentError("Write a day as 2030-12-31, or a moment as 2030-12-31T18:00Z.");
  }
  return seconds;
}

/** The same, but a day counts to its end. */
export function endArgument(text: string): number {
  return startArgument(text) + (text.includes("T") ? 0 : SECONDS_PER_DAY);
}
