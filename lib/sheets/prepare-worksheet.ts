import { UserError } from "#lib/errors/user-error.ts";
import { checkColumnCount, checkRecordCount } from "./limits.ts";

const LAST_EXCEL_ROW = 1_048_576;
const MAX_GRID_CELLS = 16_000_000;

const ROW = /<(?:\w+:)?row\s[^<>]*?\br=["']([^"']*)/g;
const FILLED_CELL = /<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]+)(\d+)[^<>]*[^/]>(?!<\/)/g;
const HIDDEN_ROW = /<(?:\w+:)?row\s[^<>]*\bhidden="(?:1|true)"/;
const ERROR_TYPE = /(<(?:\w+:)?c\s[^<>]*\bt=)"e"/g;
const UNCALCULATED =
  /<c (r="\w+")(?![^<>]*"str")[^<>]*><f\b[^<]*(?:<\/f>)?(?:<v ?\/>|<v><\/v>)?<\/c>/g;

function columnNumber(letters: string): number {
  let number = 0;
  for (const letter of letters) number = number * 26 + parseInt(letter, 36) - 9;
  return number;
}

/** The workbook parser fills in the whole grid, so one far-off cell could use up all memory. */
function checkGrid(xml: string): void {
  for (const [, row] of xml.matchAll(ROW)) {
    if (Number(row) > LAST_EXCEL_ROW) throw new RangeError("No worksheet has such a row.");
  }

  let rows = 0;
  let height = 0;
  let width = 0;
  for (const [, letters = "", digits] of xml.matchAll(FILLED_CELL)) {
    const row = Number(digits);
    if (row !== height) checkRecordCount(++rows);
    height = row;
    width = Math.max(width, columnNumber(letters));
    checkColumnCount(width, row);
    if (height > LAST_EXCEL_ROW || height * width > MAX_GRID_CELLS) {
      throw new UserError(
        `Cell ${letters}${row} makes this sheet too large. Delete the cells that you don't need.`,
      );
    }
  }
}

export function hasHiddenRows(xml: string): boolean {
  return HIDDEN_ROW.test(xml);
}

/**
 * Checks a worksheet's size, and turns error cells and formulas without a result into text. The
 * parser would read them as empty, and a quantity of #N/A would become 1.
 */
export function prepareWorksheet(xml: string): string {
  checkGrid(xml);
  return xml
    .replace(ERROR_TYPE, '$1"str"')
    .replace(UNCALCULATED, '<c $1 t="str"><v>#CALC!</v></c>');
}
