import { checkColumnCount, checkRecordCount, MAX_TITLE_ROWS } from "../limits.ts";
import { isBlank, type TableRecord } from "../table.ts";
import { formatDays } from "./dates.ts";
import { TextGatherer } from "./read-strings.ts";
import { type Attributes, walkXml } from "./walk-xml.ts";

/** What a workbook's tabs share. */
export interface Lookups {
  strings: string[];
  dateStyles: boolean[];
  epoch: number;
}

export interface Worksheet {
  records: TableRecord[];
  hasHiddenRows: boolean;
}

/** What a spreadsheet shows of a number; further digits are the noise of its arithmetic. */
const SHOWN_DIGITS = 15;

/** 0 for "A7", 27 for "AB7". */
function columnOf(reference: string): number {
  let number = 0;
  for (const character of reference) {
    if (character < "A") break;
    number = number * 26 + parseInt(character, 36) - 9;
  }
  return number - 1;
}

/** An error such as #N/A stays as its text. As an empty cell it would pass for a quantity of 1. */
function showCell(
  { t: type = "n", s: style }: Attributes,
  text: string,
  lookups: Lookups,
): { value: string; isDate?: boolean } {
  if (text === "") return { value: "" };
  if (type === "s") return { value: lookups.strings[Number(text)] ?? "#REF!" };
  if (type === "b") return { value: text === "1" ? "TRUE" : "FALSE" };
  if (type !== "n") return { value: text, isDate: type === "d" };
  if (lookups.dateStyles[Number(style ?? 0)])
    return { value: formatDays(Number(text), lookups.epoch), isDate: true };
  return {
    value:
      text.length > SHOWN_DIGITS ? String(Number(Number(text).toPrecision(SHOWN_DIGITS))) : text,
  };
}

/** A header ends at its last heading, but the columns past it are columns all the same. */
function widenTitles(records: TableRecord[]): void {
  const width = records.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  for (const { cells } of records.slice(0, MAX_TITLE_ROWS))
    while (cells.length < width) cells.push("");
}

/** Reads a tab in one pass, keeping only the rows that have something in them. */
export function readWorksheet(xml: string, lookups: Lookups): Worksheet {
  const sheet: Worksheet = { records: [], hasHiddenRows: false };
  const gatherer = new TextGatherer();
  let record: TableRecord = { line: 0, cells: [] };
  let isHidden = false;
  let cell: Attributes = {};
  let column = -1;
  let hasFormula = false;

  function open(tag: string, attributes: () => Attributes): void {
    gatherer.open(tag);
    if (tag === "row") {
      const { r: line, hidden } = attributes();
      record = { line: Number(line) || record.line + 1, cells: [] };
      isHidden = hidden === "1" || hidden === "true";
      column = -1;
    } else if (tag === "c") {
      cell = attributes();
      column = cell.r ? columnOf(cell.r) : column + 1;
      hasFormula = false;
    } else if (tag === "f") {
      hasFormula = true;
    }
  }

  function closeCell(): void {
    const text = gatherer.take();
    // Scripts write formulas without results. Only a text formula's result can be empty.
    const isUncalculated = hasFormula && text === "" && cell.t !== "str";
    const { value, isDate } = isUncalculated ? { value: "#CALC!" } : showCell(cell, text, lookups);
    if (value === "") return;

    checkColumnCount(column + 1, record.line);
    while (record.cells.length < column) record.cells.push("");
    record.cells[column] = value;
    if (isDate) (record.dates ??= []).push(column);
  }

  function close(tag: string): void {
    gatherer.close(tag);
    if (tag === "c") closeCell();
    if (tag !== "row" || isBlank(record.cells)) return;
    checkRecordCount(sheet.records.push(record));
    sheet.hasHiddenRows ||= isHidden;
  }

  walkXml(xml, { open, close, text: gatherer.text });
  widenTitles(sheet.records);
  return sheet;
}
