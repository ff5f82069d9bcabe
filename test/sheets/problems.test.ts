import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { describe, test } from "node:test";
import type { SheetOptions } from "#lib/sheets/read-sheet.ts";
import { assertFindings, cardsOf, member, read, workbook } from "./support.ts";

const [ann, ben, collection] = [member(1), member(2), member(3)];
const HEADER = "recipient,name,level,quantity";

describe("a bad row is named with its line, value and cure, and the others are kept", () => {
  const typo = ann.replace(/[a-f]/, (letter) => letter.toUpperCase());
  const rows: [row: string, message: RegExp][] = [
    ["4.2E+47,Rook,1,1", /“4\.2E\+47”.*into a number.*as text/],
    [`${typo},Rook,1,1`, /checksum/],
    [`${ann.slice(0, -1)},Rook,1,1`, /has 39/],
    [`0x${"0".repeat(40)},Rook,1,1`, /zero address/],
    [`${collection},Rook,1,1`, /the collection itself/],
    ["ann.eth,Rook,1,1", /“ann\.eth”.*0x address/],
    ["Total,,4,3", /totals/],
    [",Rook,1,1", /recipient is empty/],
    [`${ann},,1,1`, /name is empty/],
    [`${ann},#REF!,1,1`, /spreadsheet error “#REF!”/],
    [`${ann},${"é".repeat(65)},1,1`, /130 bytes/],
    [`${ann},Rook,65536,0`, /level “65536”.*65,535.*quantity “0”/],
    [`${ann},Rook,1,1.5`, /“1\.5”.*whole number/],
    [`${ann},Rook,0x10,-1`, /“0x10”.*“-1”/],
    [`${ann},Rook,1,1.000`, /“1\.000”.*thousands/],
    [`${ann},Rook, the Tall,1,1`, /5 cells.*quotes/],
    [`${ann},"Rook,1,1`, /never closed/],
  ];
  for (const [row, message] of rows) {
    test(row.replace(ann, "0x…"), async () => {
      const file = `Title\n\n${HEADER}\n${ben},"Two\r\nlines",1,1\n${row}\n${ben},"King",1,1`;
      const sheet = await read(file, { collection });
      assertFindings(sheet.problems, [[6, message]]);
      assert.deepEqual(
        sheet.rows.map(({ line }) => line),
        [4, 7],
      );
    });
  }
});

test("thousands are read where they can be nothing else", async () => {
  const quantities = ["1 000", "1’000", "1,000.00", "1.000,00"];
  const sheet = await read(["name;qty", ...quantities.map((cell) => `A;${cell}`)].join("\n"), {
    recipient: ann,
  });
  assert.deepEqual(
    sheet.rows.map(({ quantity }) => quantity),
    [1000, 1000, 1000, 1000],
  );
});

test("without a header, a bad first row is not taken for a title", async () => {
  assertFindings((await read(`ann,Rook,1\n${ben},Rook,1`)).problems, [[1, /“ann”/]]);
  assertFindings((await read(`0x12\n${ben}`, { name: "Rook" })).problems, [[1, /“0x12”/]]);
});

test("what Excel made of a cell is a problem, not an empty cell", async () => {
  const rows = [
    HEADER.split(","),
    [4.22503e47, "Rook"],
    [],
    [ann, { raw: ' s="1"><v>46082</v>' }],
    [ann, "Rook", 1, { raw: ' t="e"><f>VLOOKUP(1,Z:Z,1)</f><v>#N/A</v>' }],
    [ann, "Rook", { raw: "><f>1+1</f><v></v>" }],
    [ann, 2026, { raw: "><f>0.1*30</f><v>3.0000000000000004</v>" }],
  ];
  const sheet = await read(workbook({ Members: rows }));
  assertFindings(sheet.problems, [
    [2, /into a number/],
    [4, /date “2026-03-01”/],
    [5, /“#N\/A”/],
    [6, /“#CALC!”/],
  ]);
  assert.deepEqual(cardsOf(sheet), [[ann, "2026", 3, 1]]);
});

test("JSON's problems point to the entry's line, or its number", async () => {
  const items = [
    { to: ann, name: "A [1], {2}" },
    { to: "nobody", name: "B" },
  ];
  assertFindings((await read(JSON.stringify(items, null, 2))).problems, [[6, /^The recipient/]]);
  assertFindings((await read(JSON.stringify(items))).problems, [[1, /^Entry 2: /]]);
});

test("text in another code page, or in two, is not published as nonsense", async () => {
  const cyrillic = Buffer.from(`${HEADER}\n${ann},\xcb\xe0\xe4\xfc\xff`, "latin1");
  assertFindings((await read(cyrillic)).problems, [[2, /encoding/]]);
  const mixed = [Buffer.from(`${HEADER}\n${ann},Fée\n`), Buffer.from(`${ben},Fée`, "latin1")];
  assertFindings((await read(Buffer.concat(mixed))).problems, [[3, /encoding/]]);
});

describe("an unclear sheet says why, until the issuer settles it", () => {
  const cases: Record<
    string,
    [file: string, why: RegExp, given: SheetOptions, settled: SheetOptions]
  > = {
    "level or quantity": [
      `${ann},Rook,3`,
      /levels or quantities/,
      {},
      { choices: [["C", "level"]] },
    ],
    "two texts": [`${ann},Ann,Rook`, /could be the name/, {}, { choices: [[2, "name"]] }],
    "two wallets": [
      `wallet,wallet,name\n${ann},${ben},Rook`,
      /could be the recipient/,
      {},
      { choices: [[0, "recipient"]] },
    ],
    "unknown headings": [
      `Wer,Was\n${ann},Rook`,
      /No column holds the name/,
      {},
      { choices: [["was", "name"]] },
    ],
    "no recipient": ["name\nRook", /No column holds the recipient/, {}, { recipient: ann }],
    "people's names beside a given name": [
      `Name,Wallet\nAnn Lee,${ann}`,
      /each has its own under “Name”/,
      { name: "Rook" },
      { name: "Rook", choices: [["Name", "ignore"]] },
    ],
  };
  for (const [name, [file, why, given, settled]] of Object.entries(cases)) {
    test(name, async () => {
      const unclear = await read(file, given);
      assertFindings(unclear.problems, [[1, why]]);
      assert.deepEqual(unclear.rows, []);
      const { rows } = await read(file, settled);
      assert.deepEqual(
        rows.map(({ recipient, name }) => [recipient, name]),
        [[ann, "Rook"]],
      );
    });
  }
});

test("a name in other capitals is one warning", async () => {
  const names = ["Rook", "Pawn", "rook", "rook", "Rook", "ROOK"];
  const sheet = await read(names.map((name, n) => `${member(n + 1)},${name}`).join("\n"));
  assertFindings(sheet.warnings, [
    [3, /“rook” is “Rook” on line 1/],
    [6, /“ROOK” is “Rook” on line 1/],
  ]);
});

test("names that may be people's get a warning, until the issuer has chosen", async () => {
  const list = (heading: string, second = "Ben Roy") =>
    `${heading},Email,Wallet\nAnn Lee,a@example.org,${ann}\n${second},b@example.org,${member(2)}`;
  assertFindings((await read(list("Name"))).warnings, [[1, /people's own names.*“Ann Lee”/]]);

  for (const sheet of [
    await read(list("Card name")),
    await read(list("Name", "Ann Lee")),
    await read(list("Name"), { choices: [["name", "name"]] }),
    await read(list("Name"), { choices: [["name", "ignore"]], name: "Member" }),
  ]) {
    assert.deepEqual([sheet.rows.length, sheet.warnings], [2, []]);
  }
});

test("repeats, emails and guesses are warnings", async () => {
  const file = `Owner,${ben}\n${HEADER}\n${ann},Rook\n${ann.toLowerCase()},Rook\n${ann},a@example.org`;
  const sheet = await read(file);
  assert.equal(sheet.rows.length, 3);
  assertFindings(sheet.warnings, [
    [1, /above the header/],
    [4, /line 3 too/],
    [5, /email/],
  ]);
  assertFindings((await read(`${ann},Rook,3,2`)).warnings, [[1, /read as the level/]]);
});

test("the template mints nothing until its addresses are filled in", async () => {
  const template = await readFile(
    new URL("../../public/templates/cards.csv", import.meta.url),
    "utf8",
  );
  assert.deepEqual((await read(template)).rows, []);
  const sheet = await read(template.replaceAll("paste an address here", ann));
  assert.deepEqual([sheet.problems, sheet.rows.length, sheet.designs.length], [[], 2, 1]);
  assert.ok(sheet.columns.every(({ role }) => role !== "ignore"));
});
