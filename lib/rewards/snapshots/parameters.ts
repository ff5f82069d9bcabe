import { z } from "zod";
import { cardName, days, level } from "#lib/site/api/parameters.ts";

const UNIX_SECONDS = /^\d{1,12}$/;
const isoTime = z.union([z.iso.date(), z.iso.datetime({ offset: true, local: true })]);
const ENDS_IN_ZONE = /T.*(Z|[+-]\d\d:\d\d)$/;

/** Unix seconds, or an ISO 8601 date or time, which is in UTC unless it names an offset. */
function parseMoment(text: string): number | undefined {
  if (UNIX_SECONDS.test(text)) return Number(text);
  if (!isoTime.safeParse(text).success) return undefined;
  const zoned = text.includes("T") && !ENDS_IN_ZONE.test(text) ? `${text}Z` : text;
  return Math.floor(Date.parse(zoned) / 1000);
}

const moment = z
  .string()
  .transform(parseMoment)
  .pipe(z.number("must be Unix seconds, a date like 2026-03-31, or a time like 2026-03-31T18:00"))
  .describe("A past moment: Unix seconds, or ISO 8601, in UTC unless it has an offset.");

/** Which cards count, in a snapshot or at a gate. */
export const cardFilter = {
  name: cardName.optional().describe("A card's whole name, exactly."),
  level: level.optional(),
  minLevel: level.optional(),
};

export const snapshotFilter = { ...cardFilter, minDays: days.optional(), at: moment.optional() };

export type SnapshotFilter = z.output<z.ZodObject<typeof snapshotFilter>>;
