import { UserError } from "#lib/base/user-error.ts";
import { formatNumber } from "#lib/base/format/count.ts";

const MEGABYTE = 2 ** 20;

export const MAX_ROWS = 100_000;
export const MAX_CARDS = 1_000_000;
export const MAX_COLUMNS = 256;
export const MAX_ODS_CELLS = 2_000_000;
export const MAX_FILE_BYTES = 20 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 200 * MEGABYTE;

/** How far down the header is looked for. */
export const MAX_TITLE_ROWS = 50;

function tooBig(what: string): UserError {
  return new UserError(`${what} Split it into smaller sheets.`);
}

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) {
    throw tooBig(`This file is larger than the limit of ${MAX_FILE_BYTES / MEGABYTE} MB.`);
  }
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes > MAX_UNPACKED_BYTES) {
    throw tooBig(
      `This file unpacks to more than the limit of ${MAX_UNPACKED_BYTES / MEGABYTE} MB.`,
    );
  }
}

export function checkRowCount(rows: number): void {
  if (rows > MAX_ROWS) {
    throw tooBig(`This sheet has more than the limit of ${formatNumber(MAX_ROWS)} rows.`);
  }
}

/** Stops a parser early, before it is known which of its records are titles. */
export function checkRecordCount(records: number): void {
  checkRowCount(records - MAX_TITLE_ROWS);
}

export function checkCellCount(cells: number): void {
  if (cells > MAX_ODS_CELLS) {
    throw tooBig(`This file has more than the limit of ${formatNumber(MAX_ODS_CELLS)} cells.`);
  }
}

export function checkCardCount(cards: number): void {
  if (cards > MAX_CARDS) {
    const limit = formatNumber(MAX_CARDS);
    throw tooBig(`This sheet has ${formatNumber(cards)} cards, and the limit is ${limit}.`);
  }
}

export function checkColumnCount(columns: number, line: number): void {
  if (columns > MAX_COLUMNS) {
    throw new UserError(
      `Line ${line} goes past the limit of ${MAX_COLUMNS} columns. Delete those you don't need.`,
    );
  }
}
