import Papa from "papaparse";
import type { Holder } from "#lib/site/index/types.ts";

export function parseHoldersCsv(csv: string): Holder[] {
  const dynamicTyping = { cards: true, longestHeld: true };
  return Papa.parse<Holder>(csv, { header: true, skipEmptyLines: true, dynamicTyping }).data;
}
