import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import Papa from "papaparse";
import { bytesToHex, getAddress } from "viem";
import { checksumAddress } from "#lib/chain/checksum-address.ts";
import { UserError } from "#lib/base/user-error.ts";
import { writeCsv } from "#lib/sheets/write-csv.ts";
import { cardsOf, member, read, workbook } from "./support.ts";

const RUNS = { seed: 6806, numRuns: 300 };
const FIELDS = ["recipient", "name", "level", "quantity"] as const;

function names(units: string[]): fc.Arbitrary<string> {
  return fc
    .string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 12 })
    .map((name) => name.trim())
    .filter(Boolean);
}

function cards(name: fc.Arbitrary<string>) {
  const card = fc.record({
    recipient: fc.nat(20).map(member),
    name,
    level: fc.integer({ min: 1, max: 65_535 }),
    quantity: fc.integer({ min: 1, max: 2000 }),
  });
  return fc.array(card, { minLength: 1, maxLength: 8 });
}

const styles = fc.record({
  order: fc.shuffledSubarray([...FIELDS], { minLength: FIELDS.length }),
  format: fc.constantFrom(",", ";", "\t", "json", "xlsx"),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  encoding: fc.constantFrom("utf8", "utf16le", "latin1"),
  titles: fc.subarray(["Members, spring; 2026", "", "Exported by the club"]),
  padding: fc.constantFrom("", " "),
  quotesAll: fc.boolean(),
  hasBlankRows: fc.boolean(),
  isUpperCase: fc.boolean(),
});

test("however a sheet is saved, it gives its cards at their true lines", async () => {
  const typed = cards(names([...'Rk 7,;\t\n"<&', "fée", "ñu"]));
  const property = fc.asyncProperty(typed, styles, async (rows, style) => {
    const { order, format, lineEnd, encoding, padding } = style;
    const header = order.map(
      (field) => padding + (style.isUpperCase ? field.toUpperCase() : field),
    );
    const grid: string[][] = [...style.titles.map((title) => [title]), header];
    const lines: number[] = [];
    for (const row of rows) {
      if (style.hasBlankRows) grid.push(order.map(() => ""));
      const breaks = format === "xlsx" ? 0 : grid.join().split("\n").length - 1;
      lines.push(grid.length + breaks + 1);
      grid.push(order.map((field) => padding + row[field] + padding));
    }

    const csv = Papa.unparse(grid, { delimiter: format, newline: "\n", quotes: style.quotesAll });
    const text = (format === "json" ? JSON.stringify(rows, null, 1) : csv).replaceAll(
      "\n",
      lineEnd,
    );
    const sheet = await read(
      format === "xlsx" ? workbook({ List: grid }) : Buffer.from(text, encoding),
    );

    assert.deepEqual(sheet.problems, []);
    assert.deepEqual(
      cardsOf(sheet),
      rows.map((row) => FIELDS.map((field) => row[field])),
    );
    if (format !== "json")
      assert.deepEqual(
        sheet.rows.map(({ line }) => line),
        lines,
      );
  });
  await fc.assert(property, RUNS);
});

test("our CSV has no formula in it, and reads back unchanged", async () => {
  const hostile = cards(names([..."=+-@＝'\" ,;\t\nA1", "王", "🂡", "\n```\n", "\nsep=;\n"]));
  const property = fc.asyncProperty(hostile, async (rows) => {
    const cells = rows.map((row) => FIELDS.map((field) => row[field]));
    const csv = writeCsv([FIELDS, ...cells]);
    for (const cell of Papa.parse<string[]>(csv, { delimiter: "," }).data.flat()) {
      assert.doesNotMatch(cell, /^\s*[=+\-@＝]/);
    }
    assert.deepEqual(cardsOf(await read(csv)), cells);
  });
  await fc.assert(property, RUNS);
});

test("no row is lost silently: each is a card or a problem", async () => {
  const junk = fc.constantFrom(
    member(1),
    member(2).slice(0, 30),
    "",
    "Rook",
    "2",
    "-1",
    "4.2E+47",
    '"a" b',
    "#N/A",
  );
  const row = fc.array(junk, { minLength: 1, maxLength: 5 }).filter((cells) => cells.some(Boolean));
  const property = fc.asyncProperty(fc.array(row, { minLength: 1 }), async (rows) => {
    const choices = FIELDS.map((field) => [field, field] as const);
    const sheet = await read([FIELDS, ...rows].join("\n"), { choices });
    const lines = [...sheet.rows, ...sheet.problems].map(({ line }) => line).sort((a, b) => a - b);
    assert.deepEqual(
      lines,
      rows.map((_, at) => at + 2),
    );
  });
  await fc.assert(property, RUNS);
});

test("a damaged file is read or refused, and never crashes the reader", async () => {
  const grid = [[...FIELDS], [member(1), "Rook", "2", "3"]];
  const files = [
    Buffer.from(grid.join("\n")),
    Buffer.from(JSON.stringify(grid)),
    workbook({ List: grid }),
  ];
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(fc.constantFrom(...files), edits, async (file, changes) => {
    const damaged = Uint8Array.from(file);
    for (const [at, byte] of changes) damaged[at % damaged.length] = byte;
    await read(damaged).then(
      ({ rows, problems }) => assert.ok(rows.length + problems.length > 0),
      (error: unknown) => assert.ok(error instanceof UserError, String(error)),
    );
  });
  await fc.assert(property, RUNS);
});

test("the reader's checksum is the one that viem gives", () => {
  const addresses = fc
    .uint8Array({ minLength: 20, maxLength: 20 })
    .map((bytes) => bytesToHex(bytes));
  const property = fc.property(addresses, (address) => {
    assert.equal(checksumAddress(address.slice(2).toUpperCase()), getAddress(address));
  });
  fc.assert(property, RUNS);
});
