import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { readAddressList } from "#lib/sheets/read-address-list.ts";
import { readSheet } from "#lib/sheets/read-sheet.ts";
import { readTable } from "#lib/sheets/read-table.ts";
import { cardsOf, member, read, workbook } from "./support.ts";

const [ann, ben] = [member(1), member(2)];
const CARDS = [
  [ann, "Fée", 3, 2],
  [ben, "Rook, the Tall", 1, 1],
];
const HEADER = "recipient,name,level,quantity";
const CLEAN = `${HEADER}\n${ann},Fée,3,2\n${ben},"Rook, the Tall",1,1\n`;
const OBJECTS = [
  { Wallet: ann, name: "Fée", level: 3, quantity: "2" },
  { name: "Rook, the Tall", Wallet: ben, level: null },
];

describe("a file gives the same cards as the clean one", () => {
  const files: Record<string, Uint8Array | string> = {
    "with a byte-order mark": `\uFEFF${CLEAN}`,
    "in UTF-16": Buffer.from(`\uFEFF${CLEAN}`, "utf16le"),
    "in big-endian UTF-16 without a mark": Buffer.from(CLEAN, "utf16le").swap16(),
    "in Windows-1252": Buffer.from(CLEAN, "latin1"),
    "with mixed line ends": CLEAN.replace("\n", "\r").replace("\n", "\r\n"),
    "with Excel's separator hint": `sep=|\nto|card|lvl|qty\n${ann}|Fée|3|2\n${ben}|Rook, the Tall||`,
    "with semicolons and decimal commas": `Adresse;Nom;Niveau;Quantité\n${ann};Fée;3,0;2,00\n${ben};Rook, the Tall;;\n;;;`,
    "with a space after each comma": `${HEADER}\n${ann}, Fée, 3, 2\n${ben}, "Rook, the Tall" , 1, 1`,
    "under titles": `[Draft] Members; spring\nName:,Chess club\n,,,\n${CLEAN}`,
    "in a code fence": `\`\`\`csv\n${CLEAN}\`\`\``,
    "joined from two exports": CLEAN.replace(`\n${ben}`, `\n${HEADER}\n${ben}`),
    "without a header": CLEAN.replace(HEADER, "Chess club"),
    "with numbers as spreadsheets write them": CLEAN.replace("3,2", "３,2.00E+00"),
    "with an apostrophe that keeps an address text": CLEAN.replace(ann, `'${ann}`),
    "as JSON objects": JSON.stringify(OBJECTS, null, 2),
    "as JSON under a key": JSON.stringify({ items: OBJECTS, nextCursor: null }),
    "as JSON arrays": JSON.stringify([HEADER.split(","), ...CARDS]),
    "as a workbook with a tab of notes": workbook({
      Notes: [["Ask the treasurer"]],
      Members: [["Chess club"], [], HEADER.split(","), ...CARDS],
    }),
  };
  for (const [name, file] of Object.entries(files)) {
    test(name, async () => {
      const sheet = await read(file);
      assert.deepEqual(sheet.problems, []);
      assert.deepEqual(cardsOf(sheet), CARDS);
    });
  }
});

describe("a list of recipients", () => {
  const lists: Record<string, [file: string, quantity: number]> = {
    "one on a line": [`${ann}\n\n ${ben.toLowerCase()} `, 1],
    "all on one line": [`${ann}, ${ben}`, 1],
    "as JSON": [JSON.stringify([ann, ben]), 1],
    "with amounts after a space": [`${ann} 4\n${ben}=4`, 4],
    "from thirdweb or Manifold": [`address,quantity\n${ann},4\n${ben},4`, 4],
    "from Safe": [
      `token_type,token_address,receiver,amount,id\nnft,${member(9)},${ann},4,7\nnft,${member(9)},${ben},4,8`,
      4,
    ],
    "from Unlock": [
      `wallet,expiration,manager,email,count\n${ann},,${member(9)},a@example.org,4\n${ben},,,,4`,
      4,
    ],
    "from a snapshot": [`address,cards,longestHeld\n${ann},4,86400\n${ben},2,60`, 1],
    "whose Address is a street": [`Address,ETH\n1 High St,${ann}\n2 Low Rd,${ben}`, 1],
    "with emails and no header": [`${ann},a@example.org\n${ben},b@example.org`, 1],
  };
  for (const [name, [file, quantity]] of Object.entries(lists)) {
    test(name, async () => {
      const expected = [ann, ben].map((recipient) => [recipient, "Member", 1, quantity]);
      assert.deepEqual(cardsOf(await read(file, { name: "Member" })), expected);
      assert.deepEqual((await readAddressList(file)).addresses, [ann, ben]);
    });
  }
});

test("names are kept as typed", async () => {
  const names = ['"Big" Jim', "007", "Jack, the  Bold", "'Tis", "Fe\u0301e", "#1", "TRUE", "1e3"];
  for (const header of ["name\n", ""]) {
    const { rows } = await read(header + names.join("\n"), { recipient: ann });
    assert.deepEqual(
      rows.map(({ name }) => name),
      names,
    );
  }
});

test("an address list counts a repeat once, and names its bad lines", async () => {
  const list = await readAddressList(`${ann}\n${ann.toLowerCase()}\n0x12\n${ben}`);
  assert.deepEqual(list.addresses, [ann, ben]);
  assert.deepEqual([list.warnings[0]?.line, list.problems[0]?.line], [2, 3]);
});

test("of two tabs that could be the list, the issuer chooses", async () => {
  const file = workbook({ Spring: [[ann, "Rook"]], Autumn: [[ben, "Rook"]] });
  assert.match((await read(file)).problems[0]?.message ?? "", /“Spring”, “Autumn”/);
  assert.deepEqual(cardsOf(readSheet(await readTable(file, { worksheet: "autumn" }))), [
    [ben, "Rook", 1, 1],
  ]);
  await assert.rejects(readTable(file, { worksheet: "Winter" }), /no tab “Winter”/);
});

test("a workbook's text is read through its runs, escapes and pronunciation", async () => {
  const runs =
    "<r><t>R&amp;D </t></r><r><t>&#x1F0A1;_x000D_&#10;&#29579;</t></r><rPh><t>オウ</t></rPh>";
  const name = { raw: ` t="inlineStr"><is>${runs}</is>` };
  const sheet = await read(
    workbook({
      List: [
        ["to", "name"],
        [ann, name, "an unheaded note"],
      ],
    }),
  );
  assert.deepEqual(cardsOf(sheet), [[ann, "R&D 🂡\n王", 1, 1]]);
});
