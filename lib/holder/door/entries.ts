import type { Address } from "viem";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { writeCsv } from "#lib/sheets/write-csv.ts";

/** A card that was let in. Browsers keep these, so it is a stored format. */
export interface Entry {
  /** Unix seconds, by the site's clock: a volunteer's may be wrong. */
  at: number;
  id: string;
  name: string;
  level: number;
  account: Address;
  /** In seconds. */
  held: number;
}

export function entriesCsv(entries: readonly Entry[]): string {
  const rows = entries.map(({ at, id, name, level, account, held }) => {
    const time = new Date(at * 1000).toISOString().replace(".000", "");
    return [time, BigInt(id), name, level, Math.floor(held / SECONDS_PER_DAY), account];
  });
  return writeCsv([["time", "card", "name", "level", "days_held", "address"], ...rows]);
}
