import { MAX_COLUMNS, MAX_ROWS, MAX_TITLE_ROWS } from "../limits.ts";
import { isBlank, type TableRecord } from "../table.ts";

/** A cell as its spreadsheet shows it. */
export interface ShownCell {
  value: string;
  isDate?: boolean;
}

/** The first column of a merged range, and its first and last line. */
export interface Merge {
  column: number;
  first: number;
  last: number;
}

/** What a spreadsheet shows of a number; further digits are the noise of its arithmetic. */
export const SHOWN_DIGITS = 15;

export function showNumber(number: number): string {
  return String(Number(number.toPrecision(SHOWN_DIGITS)));
}

export function setCell(record: TableRecord, column: number, { value, isDate }: ShownCell): void {
  while (record.cells.length < column) record.cells.push("");
  record.cells[column] = value;
  if (isDate) (record.dates ??= []).push(column);
}

/**
 * Gathers a tab's rows for either workbook reader. It keeps nothing past the limits, and doesn't
 * enforce them: only the tab that is read has to be within them.
 */
export class Tab {
  readonly name: string;
  readonly records: TableRecord[] = [];
  readonly merges: Merge[] = [];
  hasHiddenRows = false;
  /** The first line that has a cell past the last column allowed. */
  tooWideAt?: number;

  constructor(name: string) {
    this.name = name;
  }

  addCell(record: TableRecord, column: number, cell: ShownCell): void {
    if (cell.value === "") return;
    if (column < MAX_COLUMNS) setCell(record, column, cell);
    else this.tooWideAt ??= record.line;
  }

  addRow(record: TableRecord, isHidden = false): void {
    if (isBlank(record.cells) || this.records.length > MAX_ROWS + MAX_TITLE_ROWS) return;
    this.records.push(record);
    this.hasHiddenRows ||= isHidden;
  }
}
