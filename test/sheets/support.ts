import { strToU8, zipSync } from "fflate";
import { type Address, getAddress, sha256, toHex } from "viem";
import { readSheet, type Sheet, type SheetOptions } from "#lib/sheets/read-sheet.ts";
import { readTable } from "#lib/sheets/read-table.ts";
import { columnLetters } from "#lib/sheets/guess-columns.ts";

/** A made-up member's address, the same for the same number. */
export function member(number: number): Address {
  return getAddress(sha256(toHex(`member ${number}`)).slice(0, 42));
}

export async function read(input: Uint8Array | string, options?: SheetOptions): Promise<Sheet> {
  return readSheet(await readTable(typeof input === "string" ? strToU8(input) : input), options);
}

export function cardsOf({ rows }: Sheet): unknown[][] {
  return rows.map(({ recipient, name, level, quantity }) => [recipient, name, level, quantity]);
}

/** `raw` is what follows a cell's reference in its XML, for the cells that Excel damages. */
export type Cell = string | number | { raw: string };

const escapeXml = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** An .xlsx file laid out as Excel does it, with shared strings. Style 1 is a date. */
export function workbook(tabs: Record<string, Cell[][]>): Uint8Array {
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

  const files: Record<string, string> = {};
  let sheets = "";
  let links = "";
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  Object.entries(tabs).forEach(([name, rows], at) => {
    const path = `worksheets/sheet${at + 1}.xml`;
    files[`xl/${path}`] =
      `<worksheet><sheetData>${rows.map(rowXml).join("")}</sheetData></worksheet>`;
    sheets += `<sheet name="${name}" sheetId="${at + 1}" r:id="rId${at}"/>`;
    links += `<Relationship Id="rId${at}" Type="${type}/worksheet" Target="${path}"/>`;
  });
  const texts = [...strings.keys()].map(
    (text) => `<si><t xml:space="preserve">${escapeXml(text)}</t></si>`,
  );
  files["xl/workbook.xml"] = `<workbook xmlns:r="${type}"><sheets>${sheets}</sheets></workbook>`;
  files["xl/_rels/workbook.xml.rels"] = `<Relationships>${links}</Relationships>`;
  files["xl/sharedStrings.xml"] = `<sst>${texts.join("")}</sst>`;
  files["xl/styles.xml"] =
    '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>';
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])),
  );
}
