import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { execa } from "execa";
import { writeCsv } from "#lib/sheets/write-csv.ts";
import { saveAs } from "../../test/sheets/old-workbooks.ts";
import { member, workbook } from "../../test/sheets/support.ts";

const SIZES = [25_000, 100_000];
const TARGET = { seconds: 3, megabytes: 500 };
const RUNS = 3;

const HEADER = ["recipient", "name", "level", "quantity", "email"];
type Row = (string | number)[];

const FORMATS: Record<string, (rows: Row[]) => string | Uint8Array> = {
  CSV: (rows) => writeCsv([HEADER, ...rows]),
  "UTF-16 TSV": (rows) =>
    Buffer.from(`\uFEFF${[HEADER, ...rows].map((row) => row.join("\t")).join("\r\n")}`, "utf16le"),
  JSON: (rows) =>
    JSON.stringify(
      rows.map((row) => Object.fromEntries(HEADER.map((key, at) => [key, row[at]]))),
      null,
      1,
    ),
  ".xlsx": (rows) => workbook({ Members: [HEADER, ...rows] }),
  "CSV, every row bad": (rows) => writeCsv([HEADER, ...rows.map((row) => row.with(2, 0))]),
};

/** What SheetJS reads, or would. These have no target. */
const BY_LIBRARY: [
  format: string,
  size: number,
  write: (rows: Row[]) => Uint8Array,
  reader?: string,
][] = [
  [".xlsx, by SheetJS", 100_000, (rows) => workbook({ Members: rows }), "library"],
  [".ods", 25_000, (rows) => saveAs("ods", rows)],
  [".xls", 25_000, (rows) => saveAs("biff8", rows)],
];

interface Reading {
  rows: number;
  seconds: number;
  megabytes: number;
}

async function measure(file: string, size: number, reader = "ours"): Promise<Reading> {
  const readings: Reading[] = [];
  for (let run = 0; run < RUNS; run++) {
    const { stdout } = await execa(process.execPath, [
      join(import.meta.dirname, "read-file.ts"),
      file,
      reader,
    ]);
    readings.push(JSON.parse(stdout) as Reading);
  }
  const median = readings.sort((a, b) => a.seconds - b.seconds)[Math.floor(RUNS / 2)];
  if (median?.rows !== size) throw new Error(`${median?.rows} of ${size} rows were read.`);
  return median;
}

/** Prints the median time and memory for each format, and says whether the targets hold. */
export async function benchReading(folder: string): Promise<boolean> {
  const rows = Array.from({ length: Math.max(...SIZES) }, (_, at): Row => {
    return [member(at), `Membre n° ${at}`, 1 + (at % 5), 1 + (at % 3), `m${at}@example.org`];
  });
  const file = join(folder, "sheet");
  const report = async (format: string, size: number, reader?: string): Promise<boolean> => {
    const { seconds, megabytes } = await measure(file, size, reader);
    console.log(`| ${format} | ${size} | ${seconds.toFixed(2)} | ${megabytes.toFixed(0)} |`);
    return seconds <= TARGET.seconds && megabytes <= TARGET.megabytes;
  };

  let holds = true;
  console.log("| format | rows | seconds | peak MB |\n|---|--:|--:|--:|");
  for (const [format, write] of Object.entries(FORMATS)) {
    for (const size of SIZES) {
      await writeFile(file, write(rows.slice(0, size)));
      if (!(await report(format, size))) holds = false;
    }
  }
  for (const [format, size, write, reader] of BY_LIBRARY) {
    await writeFile(file, write([HEADER, ...rows.slice(0, size)]));
    await report(format, size, reader);
  }
  return holds;
}
