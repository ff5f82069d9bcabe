import { UserError } from "#lib/base/user-error.ts";
import { looksLikeAddress } from "../cell-kinds.ts";
import { recognizeHeading } from "../headings.ts";
import { checkColumnCount, checkRecordCount, MAX_TITLE_ROWS } from "../limits.ts";
import { quote, type Table, type TableRecord } from "../table.ts";
import { fillMerges } from "./fill-merges.ts";
import type { Tab } from "./tab.ts";
import { unpackWorkbook } from "./unpack-workbook.ts";
import { readXlsx } from "./xlsx/read-xlsx.ts";

/** The library is large, and slower than our own reader: docs/sheets.md has the figures. */
const loadLibrary = () => import("./read-with-library.ts");

async function readTabs(file: Uint8Array): Promise<Tab[]> {
  const isArchive = file[0] === "P".charCodeAt(0);
  if (!isArchive) return (await loadLibrary()).readXls(file);

  const parts = unpackWorkbook(file);
  if (parts.has("xl/workbook.xml")) return readXlsx(parts);
  const isOds = /<(?:\w+:)?spreadsheet[\s>]/.test(parts.get("content.xml") ?? "");
  if (isOds) return (await loadLibrary()).readOds(parts);
  throw new UserError(
    "This is an archive, but not an Excel workbook or an .ods sheet. Save it as .xlsx or CSV.",
  );
}

/** The one tab that has addresses, or else the one that has known headings. */
function findList(tabs: Tab[]): Tab | undefined {
  const having = (test: (cell: string) => unknown): Tab[] =>
    tabs.filter(({ records }) =>
      records.slice(0, MAX_TITLE_ROWS).some(({ cells }) => cells.some(test)),
    );
  const likeliest = [having(looksLikeAddress), having(recognizeHeading), tabs].find(
    ({ length }) => length > 0,
  );
  return likeliest?.length === 1 ? likeliest[0] : undefined;
}

function findTab(tabs: Tab[], worksheet: string): Tab {
  const tab = tabs.find(({ name }) => name.toLowerCase() === worksheet.toLowerCase());
  if (tab) return tab;
  const choices = tabs.map(({ name }) => quote(name)).join(", ");
  throw new UserError(`This workbook has no tab ${quote(worksheet)}. It has ${choices}.`);
}

/** A header ends at its last heading, but the columns past it are columns all the same. */
function widenTitles(records: TableRecord[]): void {
  const width = records.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  for (const { cells } of records.slice(0, MAX_TITLE_ROWS))
    while (cells.length < width) cells.push("");
}

function toTable(tabs: Tab[], worksheet?: string): Table {
  const names = tabs.map(({ name }) => name);
  const tab = worksheet ? findTab(tabs, worksheet) : findList(tabs);
  if (!tab) return { records: [], notes: [], worksheets: { names } };

  const { name, records, merges, tooWideAt } = tab;
  if (tooWideAt) checkColumnCount(Infinity, tooWideAt);
  checkRecordCount(records.length);
  const notes = [];
  if (tabs.length > 1) notes.push(`Only the tab ${quote(name)} was read.`);
  if (tab.hasHiddenRows) notes.push("The sheet has hidden or filtered rows. They are read too.");
  if (fillMerges(records, merges)) notes.push("A merged cell counts for each of its rows.");
  widenTitles(records);
  return { records, notes, worksheets: { names, chosen: name } };
}

/** Reads one tab of an .xlsx, .ods or .xls file. */
export async function readWorkbook(file: Uint8Array, worksheet?: string): Promise<Table> {
  try {
    const tabs = await readTabs(file);
    const filled = tabs.filter(({ records, tooWideAt }) => records.length > 0 || tooWideAt);
    return toTable(filled, worksheet);
  } catch (cause) {
    if (cause instanceof UserError) throw cause;
    const message = /password|encrypt/i.test(String(cause))
      ? "This workbook has a password. Save a copy without one, or save it as CSV."
      : "This workbook is damaged. Open it and save it again, or save it as CSV.";
    throw new UserError(message, { cause });
  }
}
