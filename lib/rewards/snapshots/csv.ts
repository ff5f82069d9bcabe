import Papa from "papaparse";
import type { Holder } from "#lib/site/index/types.ts";
import { writeCsv } from "#lib/sheets/write-csv.ts";

/** The sheet reader takes this as it is: each row is one recipient. */
export function holdersCsv(holders: Holder[]): string {
  const rows = holders.map(({ address, cards, longestHeld }) => [address, cards, longestHeld]);
  return writeCsv([["address", "cards", "longestHeld"], ...rows]);
}

export function parseHoldersCsv(csv: string): Holder[] {
  const dynamicTyping = { cards: true, longestHeld: true };
  return Papa.parse<Holder>(csv, { header: true, skipEmptyLines: true, dynamicTyping }).data;
}
