import { strToU8, type Zippable, zipSync } from "fflate";
import readXlsxFile, { type Sheet as Worksheet } from "read-excel-file/universal";
import { UserError } from "#lib/errors/user-error.ts";
import { looksLikeAddress } from "./cell-kinds.ts";
import { recognizeHeading } from "./headings.ts";
import { MAX_TITLE_ROWS } from "./limits.ts";
import { hasHiddenRows, prepareWorksheet } from "./prepare-worksheet.ts";
import { isBlank, quote, type Table, type TableRecord } from "./table.ts";
import { unpackWorkbook } from "./unpack-workbook.ts";

interface Tab {
  name: string;
  records: TableRecord[];
}

/** What a spreadsheet shows of a number; further digits are the noise of its arithmetic. */
const SHOWN_DIGITS = 15;

function toCell(value: unknown): string {
  if (typeof value === "string") return value.replace(/\r\n?/g, "\n").trim();
  if (typeof value === "number") return String(Number(value.toPrecision(SHOWN_DIGITS)));
  if (value instanceof Date) return (value.toJSON() ?? "#NUM!").replace("T00:00:00.000Z", "");
  return typeof value === "boolean" ? String(value).toUpperCase() : "";
}

function toTab({ sheet, data }: Worksheet): Tab {
  const records: TableRecord[] = [];
  data.forEach((values: unknown[], at) => {
    const record: TableRecord = { line: at + 1, cells: values.map(toCell) };
    values.forEach((value, column) => {
      if (value instanceof Date) (record.dates ??= []).push(column);
    });
    if (!isBlank(record.cells)) records.push(record);
  });
  return { name: sheet, records };
}

/** The parser gets a copy that has been measured, and that it needn't inflate again. */
function repack(archive: Uint8Array): { copy: ArrayBuffer; hidesRows: boolean } {
  const files = unpackWorkbook(archive);
  if (!files.has("xl/workbook.xml")) {
    throw new UserError("This is an archive, but not an Excel workbook. Save it as .xlsx or CSV.");
  }
  const prepared: Zippable = {};
  for (const [path, xml] of files) {
    prepared[path] = strToU8(xml.includes("sheetData") ? prepareWorksheet(xml) : xml);
  }
  return {
    copy: zipSync(prepared, { level: 0 }).buffer,
    hidesRows: [...files.values()].some(hasHiddenRows),
  };
}

async function readTabs(archive: Uint8Array): Promise<{ tabs: Tab[]; hidesRows: boolean }> {
  try {
    const { copy, hidesRows } = repack(archive);
    const tabs = (await readXlsxFile(copy)).map(toTab);
    return { tabs: tabs.filter(({ records }) => records.length > 0), hidesRows };
  } catch (cause) {
    if (cause instanceof UserError) throw cause;
    throw new UserError("This workbook is damaged. Open it and save it again, or save it as CSV.", {
      cause,
    });
  }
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

export async function readWorkbook(archive: Uint8Array, worksheet?: string): Promise<Table> {
  const { tabs, hidesRows } = await readTabs(archive);
  const names = tabs.map(({ name }) => name);
  const tab = worksheet
    ? tabs.find(({ name }) => name.toLowerCase() === worksheet.toLowerCase())
    : findList(tabs);
  if (worksheet && !tab) {
    const choices = names.map(quote).join(", ");
    throw new UserError(`This workbook has no tab ${quote(worksheet)}. It has ${choices}.`);
  }

  const notes = [];
  if (tab && tabs.length > 1) notes.push(`Only the tab ${quote(tab.name)} was read.`);
  if (hidesRows) notes.push("The workbook has hidden or filtered rows. They are read too.");
  return { records: tab?.records ?? [], notes, worksheets: { names, chosen: tab?.name } };
}
