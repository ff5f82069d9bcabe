import type { TableRecord } from "../../table.ts";
import { formatDays } from "../dates.ts";
import { type Merge, SHOWN_DIGITS, type ShownCell, showNumber, Tab } from "../tab.ts";
import { type Attributes, walkXml } from "../walk-xml.ts";
import { TextGatherer } from "./read-strings.ts";

/** What a workbook's tabs share. */
export interface Lookups {
  strings: string[];
  dateStyles: boolean[];
  epoch: number;
}

/** 0 for "A7", 27 for "AB7". */
function columnOf(reference: string): number {
  let number = 0;
  for (const character of reference) {
    if (character < "A") break;
    number = number * 26 + parseInt(character, 36) - 9;
  }
  return number - 1;
}

/** From "C2:C3". */
function mergeOf(range: string): Merge {
  const [first = 0, last = first] = range.match(/\d+/g)?.map(Number) ?? [];
  return { column: columnOf(range), first, last };
}

/** An error such as #N/A stays as its text. As an empty cell it would pass for a quantity of 1. */
function showCell(
  { t: type = "n", s: style }: Attributes,
  text: string,
  lookups: Lookups,
): ShownCell {
  if (text === "") return { value: "" };
  if (type === "s") return { value: lookups.strings[Number(text)] ?? "#REF!" };
  if (type === "b") return { value: text === "1" ? "TRUE" : "FALSE" };
  if (type !== "n") return { value: text, isDate: type === "d" };
  if (lookups.dateStyles[Number(style ?? 0)])
    return { value: formatDays(Number(text), lookups.epoch), isDate: true };
  return { value: text.length > SHOWN_DIGITS ? showNumber(Number(text)) : text };
}

/** Reads a tab in one pass, keeping only the rows that have something in them. */
export function readWorksheet(name: string, xml: string, lookups: Lookups): Tab {
  const tab = new Tab(name);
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
    } else if (tag === "mergeCell") {
      tab.merges.push(mergeOf(attributes().ref ?? ""));
    }
  }

  function closeCell(): void {
    const text = gatherer.take(cell.t === "inlineStr");
    // Scripts write formulas without results. Only a text formula's result can be empty.
    const isUncalculated = hasFormula && text === "" && cell.t !== "str";
    tab.addCell(
      record,
      column,
      isUncalculated ? { value: "#CALC!" } : showCell(cell, text, lookups),
    );
  }

  function close(tag: string): void {
    gatherer.close(tag);
    if (tag === "c") closeCell();
    if (tag === "row") tab.addRow(record, isHidden);
  }

  walkXml(xml, { open, close, text: gatherer.text });
  return tab;
}
