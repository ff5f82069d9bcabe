/** Reads one sheet in a process of its own, so that the peak memory is the reader's alone. */
import { readFile } from "node:fs/promises";
import { readSheet } from "#lib/sheets/read-sheet.ts";
import { readTable } from "#lib/sheets/read-table.ts";
import type { Table } from "#lib/sheets/table.ts";
import { peakMegabytes } from "../peak-memory.ts";

/** The least that SheetJS could do in our reader's place: no limits, dates or merged cells. */
async function readWithLibrary(bytes: Uint8Array): Promise<Table> {
  const { read } = await import("@e965/xlsx");
  const { Sheets } = read(bytes, { dense: true, cellText: false, cellHTML: false, cellNF: true });
  const records = Object.values(Sheets)[0]["!data"].map((cells, at) => ({
    line: at + 1,
    cells: cells.map(({ v }) => String(v)),
  }));
  return { records, notes: [] };
}

const [, , file = "", reader] = process.argv;
const start = performance.now();
const read = reader === "library" ? readWithLibrary : readTable;
const { rows, problems } = readSheet(await read(await readFile(file)));
const seconds = (performance.now() - start) / 1000;
const megabytes = peakMegabytes();
console.log(JSON.stringify({ rows: rows.length + problems.length, seconds, megabytes }));
