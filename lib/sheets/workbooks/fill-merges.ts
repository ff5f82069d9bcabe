import { MAX_COLUMNS } from "../limits.ts";
import type { TableRecord } from "../table.ts";
import { type Merge, setCell } from "./tab.ts";

/**
 * A merged cell is stored in its first row, and is shown in all. Rows that have nothing of their
 * own stay blank: they only make the row above taller. Says whether any row was filled.
 */
export function fillMerges(records: TableRecord[], merges: Merge[]): boolean {
  const places = new Map(merges.length > 0 ? records.map(({ line }, at) => [line, at]) : []);
  let filled = 0;
  for (const { column, first, last } of merges) {
    const start = places.get(first) ?? -1;
    const { cells, dates } = records[start] ?? {};
    const cell = { value: cells?.[column] ?? "", isDate: dates?.includes(column) };
    for (let at = start + 1; cell.value !== ""; at++) {
      const record = records[at];
      if (!record || record.line > last) break;
      setCell(record, column, cell);
      if (++filled > records.length * MAX_COLUMNS) throw new Error("Merged ranges overlap.");
    }
  }
  return filled > 0;
}
