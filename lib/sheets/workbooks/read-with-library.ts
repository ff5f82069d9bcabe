import { type CellObject, read, set_cptable, SSF, type WorkBook } from "@e965/xlsx";
import { strToU8, zipSync } from "fflate";
import type { TableRecord } from "../table.ts";
import { epochOf, formatDays } from "./dates.ts";
import { surveyOds } from "./survey-ods.ts";
import { type ShownCell, showNumber, Tab } from "./tab.ts";

const OPTIONS = { dense: true, cellNF: true, cellHTML: false } as const;

/** An error stays as its text. As an empty cell it would pass for a quantity of 1. */
function showCell(
  { t: type, v: value, w: shown, z: format, f }: CellObject,
  epoch: number,
): ShownCell {
  if (type === "e") return { value: shown ?? "#VALUE!" };
  if (type === "b") return { value: value ? "TRUE" : "FALSE" };
  if (typeof value !== "number") {
    const text = String(value ?? "").replace(/\r\n?/g, "\n");
    return { value: f && /^Err:\d+$/.test(text) ? "#VALUE!" : text.trim() };
  }
  return format && SSF.is_date(format)
    ? { value: formatDays(value, epoch), isDate: true }
    : { value: showNumber(value) };
}

function toTabs(book: WorkBook, hiddenLines?: Set<number>[]): Tab[] {
  const epoch = epochOf(Boolean(book.Workbook?.WBProps?.date1904));
  return book.SheetNames.map((name, place) => {
    const tab = new Tab(name);
    const sheet = book.Sheets[name];
    if (!sheet || sheet["!type"] === "chart") return tab;

    const rows: CellObject[][] = sheet["!data"] ?? [];
    rows.forEach((cells, at) => {
      const record: TableRecord = { line: at + 1, cells: [] };
      cells.forEach((cell, column) => tab.addCell(record, column, showCell(cell, epoch)));
      tab.addRow(record, hiddenLines?.[place]?.has(record.line) ?? sheet["!rows"]?.[at]?.hidden);
    });
    for (const { s: start, e: end } of sheet["!merges"] ?? []) {
      tab.merges.push({ column: start.c, first: start.r + 1, last: end.r + 1 });
    }
    return tab;
  });
}

export async function readXls(file: Uint8Array): Promise<Tab[]> {
  // Before Excel 97, a workbook's text was in a code page.
  set_cptable(await import("@e965/xlsx/dist/cpexcel.full.mjs"));
  // Hidden rows come with the styles.
  return toTabs(read(file, { ...OPTIONS, cellStyles: true }));
}

/** The library gets only what was unpacked within the limit, in an archive of its own. */
export function readOds(parts: Map<string, string>): Tab[] {
  const content = parts.get("content.xml") ?? "";
  const hiddenLines = surveyOds(content);
  const files = {
    "content.xml": strToU8(content),
    "styles.xml": strToU8(parts.get("styles.xml") ?? ""),
    "META-INF/manifest.xml": strToU8("<manifest:manifest></manifest:manifest>"),
  };
  return toTabs(read(zipSync(files, { level: 0 }), OPTIONS), hiddenLines);
}
