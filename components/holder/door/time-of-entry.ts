import type { Entry } from "#lib/holder/door/entries.ts";

/** "Dec 23, 7:42 PM", in the device's time zone and language. */
export function timeOfEntry({ at }: Entry): string {
  const parts = { month: "short", day: "numeric", hour: "numeric", minute: "2-digit" } as const;
  return new Date(at * 1000).toLocaleString(undefined, parts);
}
