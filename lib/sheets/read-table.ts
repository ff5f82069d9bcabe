import { UserError } from "#lib/base/user-error.ts";
import { decodeText } from "./decode-text.ts";
import { checkFileSize } from "./limits.ts";
import { readDelimited } from "./read-delimited.ts";
import { looksLikeJson, readJson } from "./read-json.ts";
import type { Table } from "./table.ts";

const ZIP = "PK\x03\x04";

/** Files that people mistake for a sheet, by how they start. */
const OTHER_FORMATS: [start: string, name: string][] = [
  ["\xd0\xcf\x11\xe0", "an old .xls workbook, or one with a password"],
  ["%PDF-", "a PDF"],
  ["{\\rtf", "a rich text document"],
  ["\x1f\x8b", "a gzip archive"],
  ["\x89PNG", "a picture"],
  ["\xff\xd8\xff", "a picture"],
];

function notASheet(format: string): UserError {
  return new UserError(`This file is ${format}. Save the list as CSV, or as a plain .xlsx.`);
}

function readText(source: string, notes: string[]): Table {
  // Old Windows programs end a file with Ctrl-Z.
  const end = source.endsWith("\x1a") ? -1 : undefined;
  const text = source.slice(source.startsWith("\uFEFF") ? 1 : 0, end).replace(/\r\n?/g, "\n");
  if (/^\s*<(?:!doctype|html|\?xml|table)/i.test(text)) throw notASheet("a web page or XML");
  return looksLikeJson(text)
    ? { ...readJson(text), notes }
    : { records: readDelimited(text), notes };
}

/** Reads a file's bytes, or pasted text, into rows of cells. The content tells the format. */
export async function readTable(input: Uint8Array | string, worksheet?: string): Promise<Table> {
  checkFileSize(input.length);
  if (typeof input === "string") return readText(input, []);

  const start = String.fromCharCode(...input.subarray(0, 8));
  if (start.startsWith(ZIP)) {
    const { readWorkbook } = await import("./xlsx/read-workbook.ts");
    return readWorkbook(input, worksheet);
  }
  const other = OTHER_FORMATS.find(([mark]) => start.startsWith(mark));
  if (other) throw notASheet(other[1]);

  const { text, notes } = decodeText(input);
  return readText(text, notes);
}
