import { UserError } from "#lib/base/user-error.ts";
import { describeEncoding } from "./encodings/code-pages.ts";
import { decodeText } from "./encodings/decode-text.ts";
import { checkFileSize } from "./limits.ts";
import { readDelimited } from "./read-delimited.ts";
import { looksLikeJson, readJson } from "./read-json.ts";
import type { Table } from "./table.ts";

/** The issuer's own choices, where the file leaves one. */
export interface TableOptions {
  worksheet?: string;
  encoding?: string;
}

/** How .xlsx and .ods files start, and how .xls files do. */
const WORKBOOKS = ["PK\x03\x04", "\xd0\xcf\x11\xe0"];

/** Files that people mistake for a sheet, by how they start. */
const OTHER_FORMATS: [start: string, name: string][] = [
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
export async function readTable(
  input: Uint8Array | string,
  options: TableOptions = {},
): Promise<Table> {
  checkFileSize(input.length);
  if (typeof input === "string") return readText(input, []);

  const start = String.fromCharCode(...input.subarray(0, 8));
  if (WORKBOOKS.some((mark) => start.startsWith(mark))) {
    const { readWorkbook } = await import("./workbooks/read-workbook.ts");
    return readWorkbook(input, options.worksheet);
  }
  const other = OTHER_FORMATS.find(([mark]) => start.startsWith(mark));
  if (other) throw notASheet(other[1]);

  const { text, encoding } = await decodeText(input, options.encoding);
  if (!encoding) return readText(text, []);
  const how = `${encoding.isGuess ? "guessed to be" : "read as"} ${describeEncoding(encoding.name)}`;
  return { ...readText(text, [`The text was ${how}. Check its letters.`]), encoding };
}
