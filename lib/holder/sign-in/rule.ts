import { countOf } from "#lib/base/format/count.ts";

/** Which cards get their holder in. With nothing set, any card does. */
export interface Rule {
  name?: string;
  minLevel?: number;
  minDays?: number;
}

/** "card named “King” of level 3 or above, held for 30 days", to follow "any" or "no". */
export function describeRule({ name, minLevel = 1, minDays = 0 }: Rule): string {
  const named = name === undefined ? "" : ` named “${name}”`;
  const levelled = minLevel > 1 ? ` of level ${minLevel} or above` : "";
  const held = minDays > 0 ? `, held for ${countOf(minDays, "day")}` : "";
  return `card${named}${levelled}${held}`;
}
