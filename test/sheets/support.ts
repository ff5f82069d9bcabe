import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { strToU8, zipSync } from "fflate";
import { type Address, getAddress, sha256, toHex } from "viem";
import { readSheet, type Sheet, type SheetOptions } from "#lib/sheets/read-sheet.ts";
import { readTable, type TableOptions } from "#lib/sheets/read-table.ts";
import { columnLetters } from "#lib/sheets/columns/column.ts";
import type { Finding } from "#lib/sheets/table.ts";

/** A made-up member's address, the same for the same number. */
export function member(number: number): Address {
  return getAddress(sha256(toHex(`member ${number}`)).slice(0, 42));
}

export async function read(
  input: Uint8Array | string,
  options?: SheetOptions & TableOptions,
): Promise<Sheet> {
  const bytes = typeof input === "string" ? strToU8(input) : input;
  return readSheet(await readTable(bytes, options), options);
}

/** Text as Windows saves it in one of its code pages. */
export function encode(text: string, codePage: number): Buffer {
  const { utils } = createRequire(import.meta.url)("@e965/xlsx/dist/cpexcel.js");
  return Buffer.from(utils.encode(codePage, text));
}

export function cardsOf({ rows }: Sheet): unknown[][] {
  return rows.map(({ recipient, name, level, quantity }) => [recipient, name, level, quantity]);
}

/** `raw` is what follows a cell's reference in its XML, for the cells that Excel damages. */
export type Cell = string | number | { raw: string };

const escapeXml = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

const OFFICE = "http://schemas.openxmlformats.org";
const LINK = `${OFFICE}/officeDocument/2006/relationships`;
const MAIN = `xmlns="${OFFICE}/spreadsheetml/2006/main"`;

/** The parts of an .xlsx file laid out as Excel does it, with shared strings. Style 1 is a date. */
export function workbookParts(tabs: Record<string, Cell[][]>): Record<string, string> {
  const strings = new Map<string, number>();
  const cellXml = (cell: Cell, reference: string): string => {
    if (cell === "") return "";
    if (typeof cell === "object") return `<c r="${reference}"${cell.raw}</c>`;
    if (typeof cell === "number") return `<c r="${reference}"><v>${cell}</v></c>`;
    if (!strings.has(cell)) strings.set(cell, strings.size);
    return `<c r="${reference}" t="s"><v>${strings.get(cell)}</v></c>`;
  };
  const rowXml = (cells: Cell[], at: number): string =>
    `<row r="${at + 1}">${cells.map((cell, column) => cellXml(cell, columnLetters(column) + (at + 1))).join("")}</row>`;

  const parts: Record<string, string> = {};
  let types = "";
  const add = (path: string, type: string, xml: string): void => {
    parts[`xl/${path}`] = xml;
    types += `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  };
  let sheets = "";
  let links = "";
  Object.entries(tabs).forEach(([name, rows], at) => {
    const path = `worksheets/sheet${at + 1}.xml`;
    const data = `<sheetData>${rows.map(rowXml).join("")}</sheetData>`;
    add(path, "worksheet", `<worksheet ${MAIN}>${data}</worksheet>`);
    sheets += `<sheet name="${name}" sheetId="${at + 1}" r:id="rId${at}"/>`;
    links += `<Relationship Id="rId${at}" Type="${LINK}/worksheet" Target="${path}"/>`;
  });
  const texts = [...strings.keys()].map(
    (text) => `<si><t xml:space="preserve">${escapeXml(text)}</t></si>`,
  );
  const styles = '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs>';
  const book = `<workbook ${MAIN} xmlns:r="${LINK}"><sheets>${sheets}</sheets></workbook>`;
  add("workbook.xml", "sheet.main", book);
  add("sharedStrings.xml", "sharedStrings", `<sst ${MAIN}>${texts.join("")}</sst>`);
  add("styles.xml", "styles", `<styleSheet ${MAIN}>${styles}</styleSheet>`);
  parts["xl/_rels/workbook.xml.rels"] = `<Relationships>${links}</Relationships>`;
  parts["[Content_Types].xml"] =
    `<Types xmlns="${OFFICE}/package/2006/content-types">${types}</Types>`;
  return parts;
}

export function zip(parts: Record<string, string>): Uint8Array {
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
  );
}

export function workbook(tabs: Record<string, Cell[][]>): Uint8Array {
  return zip(workbookParts(tabs));
}

export function assertFindings(
  findings: Finding[],
  expected: [line: number, message: RegExp][],
): void {
  assert.deepEqual(
    findings.map(({ line }) => line),
    expected.map(([line]) => line),
  );
  expected.forEach(([, message], at) => assert.match(findings[at]?.message ?? "", message));
}
