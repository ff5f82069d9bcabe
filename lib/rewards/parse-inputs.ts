import { parseUpTo } from "#lib/issuer/settings/parse-inputs.ts";
import { UserError } from "#lib/base/user-error.ts";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";

const MAX_DAYS = 36_500;
const LAST_YEAR = 9999;

/** Whole days, in seconds. */
export function parseDays(text: string): number {
  return parseUpTo(MAX_DAYS, text) * SECONDS_PER_DAY;
}

/** What a `datetime-local` input holds, which is in this machine's time zone, in Unix seconds. */
export function parseLocalTime(text: string): number {
  const date = new Date(text);
  if (!(date.getTime() > 0 && date.getFullYear() <= LAST_YEAR)) {
    throw new UserError(`Enter a date and a time between the years 1970 and ${LAST_YEAR}.`);
  }
  return Math.floor(date.getTime() / 1000);
}
