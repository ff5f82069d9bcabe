import type { Address } from "viem";
import { DesignCollector } from "./collect-designs.ts";
import { columnFor } from "./columns/column.ts";
import { type DeclinedChoice, watchDeclined } from "./declined.ts";
import { FIELDS } from "./headings.ts";
import { findOddity } from "./parse-cells.ts";
import { splitPrefix } from "./prefixes.ts";
import { cellOf, readRow, type RowCards, type RowContext, type SheetRow } from "./read-row.ts";
import { watchRepeats, watchSpellings } from "./repeats.ts";
import type { Sheet, SheetOptions } from "./sheet.ts";
import { findingAt, type TableRecord } from "./table.ts";

/** Names those who declined, and gives the records that are left to read. */
function siftDeclined(sheet: Sheet, choice?: DeclinedChoice): TableRecord[] {
  const findDeclined = watchDeclined(sheet.columns);
  return sheet.body.filter((record) => {
    const reason = findDeclined(record);
    if (!reason) return true;
    const finding = findingAt(record, reason);
    sheet.declined.push(finding);
    if (choice !== "skip") sheet[choice ? "warnings" : "problems"].push(finding);
    return choice === "mint";
  });
}

function hasRecipient(row: RowCards & { recipient?: Address }): row is RowCards & SheetRow {
  return row.recipient !== undefined;
}

/** Fills in the rows of a sheet whose columns are settled, and all that is found in them. */
export function readRows(sheet: Sheet, options: SheetOptions): void {
  const { columns, header } = sheet;
  const fields = Object.fromEntries(FIELDS.map((field) => [field, columnFor(columns, field)]));
  const context: RowContext = { ...options, fields, width: header?.cells.length };
  const designs = new DesignCollector(columns, options.findPicture);
  const findRepeat = watchRepeats();
  const findOtherSpelling = watchSpellings();

  for (const record of siftDeclined(sheet, options.declined)) {
    const warn = (message?: string): unknown =>
      message && sheet.warnings.push(findingAt(record, message));
    const { value: row, problem } = readRow(record, context);
    const design = row && designs.add(record, row.name);
    if (!row || design?.problem) {
      sheet.problems.push(findingAt(record, problem ?? design?.problem ?? ""));
      continue;
    }
    design?.value?.forEach(warn);
    warn(findOddity(row.name, "name"));
    warn(findOtherSpelling(row));
    if (!hasRecipient(row)) {
      sheet.unaddressed.push(row);
      continue;
    }
    sheet.rows.push(row);
    warn(findRepeat(row));
    const { chain } = splitPrefix(cellOf(record, fields.recipient));
    if (chain) sheet.chainMarks.push({ line: row.line, chain });
  }
  sheet.designs = designs.list();
}
