/** Reads one sheet in a process of its own, so that the peak memory is the reader's alone. */
import { readFile } from "node:fs/promises";
import { readSheet } from "#lib/sheets/read-sheet.ts";
import { readTable } from "#lib/sheets/read-table.ts";

const [, , file = ""] = process.argv;
const start = performance.now();
const { rows, problems } = readSheet(await readTable(await readFile(file)));
const seconds = (performance.now() - start) / 1000;
const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ rows: rows.length + problems.length, seconds, megabytes }));
