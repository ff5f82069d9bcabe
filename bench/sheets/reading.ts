import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { execa } from "execa";
import { writeCsv } from "#lib/sheets/write-csv.ts";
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

interface Reading {
  rows: number;
  seconds: number;
  megabytes: number;
}

async function measure(file: string, size: number): Promise<Reading> {
  const readings: Reading[] = [];
  for (let run = 0; run < RUNS; run++) {
    const { stdout } = await execa(process.execPath, [
      join(import.meta.dirname, "read-file.ts"),
      file,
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
  let holds = true;
  console.log("| format | rows | seconds | peak MB |\n|---|--:|--:|--:|");
  for (const [format, write] of Object.entries(FORMATS)) {
    for (const size of SIZES) {
      await writeFile(file, write(rows.slice(0, size)));
      const { seconds, megabytes } = await measure(file, size);
      holds &&= seconds <= TARGET.seconds && megabytes <= TARGET.megabytes;
      console.log(`| ${format} | ${size} | ${seconds.toFixed(2)} | ${megabytes.toFixed(0)} |`);
    }
  }
  return holds;
}
