import { guardFormula } from "./formula-guard.ts";

export type CsvCell = string | number | bigint;

export const CSV_TYPE = "text/csv; charset=utf-8";

/** Semicolons and tabs too, since a spreadsheet may split on them. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

function writeCell(cell: CsvCell): string {
  if (typeof cell !== "string") return String(cell);
  const text = guardFormula(cell);
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The one CSV writer. The first row is the header. No cell can run as a formula. */
export function writeCsv(rows: readonly (readonly CsvCell[])[]): string {
  const csv = rows.map((row) => `${row.map(writeCell).join(",")}\n`).join("");
  // Excel needs the byte-order mark to read UTF-8; scripts are happier without it.
  return /\P{ASCII}/u.test(csv) ? `\uFEFF${csv}` : csv;
}
