import assert from "node:assert/strict";
import { test } from "node:test";
import { strToU8, zipSync } from "fflate";
import { MAX_FILE_BYTES, MAX_ROWS, MAX_UNPACKED_BYTES } from "#lib/sheets/limits.ts";
import { member, read, workbook } from "./support.ts";

const recipient = member(1);
const refuses = (file: Uint8Array | string, message: RegExp): Promise<void> =>
  assert.rejects(read(file, { recipient }), { name: "UserError", message });

test("the last row and card within the limits are read, and the next are refused", async () => {
  const full = `name,qty\n${'"Rook",10\n'.repeat(MAX_ROWS)}`;
  const { rows } = await read(full, { recipient });
  assert.deepEqual([rows.length, rows.at(-1)?.line], [MAX_ROWS, MAX_ROWS + 1]);
  await refuses(`${full}Rook,1`, /100,000 rows/);
  await refuses(full + full, /100,000 rows/);
  await refuses("name,qty\nRook,1000000\nPawn,1", /1,000,001 cards/);
  await refuses(new Uint8Array(MAX_FILE_BYTES + 1), /20 MB/);
});

test("a zip bomb is refused, even if it lies about its size", async () => {
  const bomb = Buffer.from(
    zipSync({ "xl/workbook.xml": new Uint8Array(MAX_UNPACKED_BYTES + 1) }, { level: 1 }),
  );
  await refuses(bomb, /200 MB/);

  const sizeInContents = bomb.lastIndexOf("PK\x01\x02") + 24;
  const sizeInHeader = 22;
  for (const offset of [sizeInContents, sizeInHeader]) bomb.writeUInt32LE(100, offset);
  await refuses(bomb, /200 MB/);
});

test("one far-off cell doesn't fill the memory", async () => {
  await refuses(workbook({ List: [[...Array<string>(300).fill(""), "x"]] }), /256 columns/);
  const tall = [[...Array<string>(200).fill(""), "x"], ...Array<string[]>(90_000).fill([]), ["x"]];
  const { rows } = await read(workbook({ List: tall }), { recipient, choices: [["A", "name"]] });
  assert.equal(rows[0]?.line, 90_002);
});

test("what is not a sheet is told apart from one", async () => {
  const whole = workbook({ List: [["name"], ["Rook"]] });
  await refuses(whole.subarray(0, whole.length / 2), /damaged/);
  await refuses(zipSync({ "content.xml": strToU8("<office/>") }), /not an Excel workbook/);
  await refuses(Buffer.from("d0cf11e0a1b11ae1", "hex"), /damaged/);
  await refuses("<!DOCTYPE html><title>Sign in</title>", /web page/);
  await refuses('[\n{"name": "Rook",}\n]', /JSON.*line 2/);
  await refuses(
    Uint8Array.from({ length: 999 }, (_, at) => at * 7 + 1),
    /isn't text/,
  );
  assert.match((await read("")).problems[0]?.message ?? "", /empty/);
  assert.match((await read("recipient,name\n")).problems[0]?.message ?? "", /no rows/);
});
