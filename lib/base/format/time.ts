import { countOf } from "./count.ts";

export const SECONDS_PER_DAY = 86_400;

const UNITS = [
  ["day", SECONDS_PER_DAY],
  ["hour", 3600],
  ["minute", 60],
] as const;

function largestUnit(seconds: number): { count: number; unit: string } {
  const [unit, size] = UNITS.find(([, size]) => seconds >= size) ?? ["second", 1];
  return { count: Math.max(0, Math.floor(seconds / size)), unit };
}

/** "142 days", "1 hour". */
export function formatDuration(seconds: number): string {
  const { count, unit } = largestUnit(seconds);
  return countOf(count, unit);
}

/** "a 142-day", "an 8-hour", to stand before a noun. */
export function formatDurationAdjective(seconds: number): string {
  const { count, unit } = largestUnit(seconds);
  const startsWithVowel = /^(8|1[18](\d{3})*$)/.test(String(count));
  return `${startsWithVowel ? "an" : "a"} ${count}-${unit}`;
}

/** "142 days 03:07:59". */
export function formatStopwatch(seconds: number): string {
  const elapsed = Math.max(0, seconds);
  const days = Math.floor(elapsed / SECONDS_PER_DAY);
  const time = new Date((elapsed % SECONDS_PER_DAY) * 1000).toISOString().slice(11, 19);
  return days > 0 ? `${countOf(days, "day")} ${time}` : time;
}

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** "3 Sep 2026", in UTC. Not by Intl, whose spelling differs between server and browser. */
export function formatDate(unixSeconds: number): string {
  const date = new Date(unixSeconds * 1000);
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
}

/** "3 Sep 2026, 14:05 UTC". */
export function formatDateTime(unixSeconds: number): string {
  const time = new Date(unixSeconds * 1000).toISOString().slice(-13, -8);
  return `${formatDate(unixSeconds)}, ${time} UTC`;
}

/** Like `formatDuration`, but rounded up: a second into a wait of 30 days, 30 days are left. */
export function formatWait(seconds: number): string {
  const [, size] = UNITS.find(([, size]) => seconds >= size) ?? ["second", 1];
  return formatDuration(Math.ceil(seconds / size) * size);
}
