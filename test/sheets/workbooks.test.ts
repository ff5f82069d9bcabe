import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { CFB, utils } from "@e965/xlsx";
import { saveAs } from "./old-workbooks.ts";
import { assertFindings, cardsOf, member, read, workbook, workbookParts, zip } from "./support.ts";

const [ann, ben] = [member(1), member(2)];
const LIST = [
  ["wallet", "card", "level"],
  [ann, "Fée 王", 3],
  [ben, "Rook"],
];
const CARDS = [
  [ann, "Fée 王", 3, 1],
  [ben, "Rook", 1, 1],
];
const MERGED = [CARDS[0], [ben, "Rook", 3, 1]];
const SHEET = "xl/worksheets/sheet1.xml";

describe("an .xlsx file", () => {
  test("with a chart tab", async () => {
    const parts = workbookParts({ Chart: [], List: LIST });
    const links = "xl/_rels/workbook.xml.rels";
    parts[links] = parts[links].replace(
      'worksheet" Target="worksheets',
      'chartsheet" Target="chartsheets',
    );
    assert.deepEqual(cardsOf(await read(zip(parts))), CARDS);
  });

  test("with a wide tab, which is refused only if it is chosen", async () => {
    const file = workbook({ Rota: [Array(300).fill("x")], List: LIST });
    assert.deepEqual(cardsOf(await read(file)), CARDS);
    await assert.rejects(read(file, { worksheet: "Rota" }), /256 columns/);
  });

  test("with its parts named in other ways", async () => {
    const parts = Object.entries(workbookParts({ List: LIST }));
    for (const rename of [(path) => path.toUpperCase(), (path) => path.replaceAll("/", "\\")]) {
      const file = zip(Object.fromEntries(parts.map(([path, xml]) => [rename(path), xml])));
      assert.deepEqual(cardsOf(await read(file)), CARDS);
    }
  });

  test("with cells stored twice", async () => {
    const name = { raw: ' t="inlineStr"><v>Rook</v><is><t>Rook</t></is>' };
    const level = { raw: "><v>3</v><is><t>3</t></is>" };
    assert.deepEqual(cardsOf(await read(workbook({ List: [LIST[0], [ben, name, level]] }))), [
      MERGED[1],
    ]);
  });

  test("with merged cells, which make no rows of their own", async () => {
    const parts = workbookParts({ List: [...LIST, [], [ben, "Pawn"]] });
    const merges = '<mergeCells><mergeCell ref="C2:C4"/><mergeCell ref="A3:A4"/></mergeCells>';
    parts[SHEET] = parts[SHEET].replace("</sheetData>", `$&${merges}`);
    assert.deepEqual(cardsOf(await read(zip(parts))), [...MERGED, [ben, "Pawn", 1, 1]]);
  });
});

for (const format of ["ods", "biff8"] as const) {
  test(`${format} gives the same cards, merged cells and dates`, async () => {
    assert.deepEqual(cardsOf(await read(saveAs(format, LIST))), CARDS);
    const merged = saveAs(format, LIST, { "!merges": [utils.decode_range("C2:C3")] });
    assert.deepEqual(cardsOf(await read(merged)), MERGED);
    const dated = saveAs(format, [LIST[0], [], [ann, { t: "n", v: 46082, z: "m/d/yy" }]]);
    assertFindings((await read(dated)).problems, [[3, /date “2026-03-01”/]]);
  });
}

test("an .xls file's errors are problems, and a password is named", async () => {
  const file = saveAs("biff8", [LIST[0], [ann, "Rook", { t: "e", v: 0x2a }]]);
  assertFindings((await read(file)).problems, [[2, /“#N\/A”/]]);

  const locked = CFB.utils.cfb_new();
  CFB.utils.cfb_add(locked, "/encryption", Buffer.from("key"));
  await assert.rejects(read(CFB.write(locked, { type: "buffer" })), /has a password/);
});

describe("an .ods file as LibreOffice writes it", () => {
  const cell = (text: string, attributes = 'office:value-type="string"') =>
    `<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`;
  const row = (cells: string, attributes = "") =>
    `<table:table-row ${attributes}>${cells}</table:table-row>`;
  const ods = (...rows: string[]) =>
    zip({
      "META-INF/manifest.xml": "<manifest:manifest></manifest:manifest>",
      "content.xml": `<office:document-content><office:body><office:spreadsheet><table:table table:name="List">${row(LIST[0].map((text) => cell(text)).join(""))}${rows.join("")}</table:table></office:spreadsheet></office:body></office:document-content>`,
    });
  const TWOS = 'office:value-type="float" office:value="2" table:number-columns-repeated';
  const MILLION = 'table:number-rows-repeated="1048000"';

  test("repeats, hides and fails as it shows", async () => {
    const error =
      'table:formula="of:=1/0" office:value-type="string" office:string-value="" calcext:value-type="error"';
    const sheet = await read(
      ods(
        row(cell(ann) + cell("2", `${TWOS}="2"`), 'table:visibility="filter"'),
        row(cell(ben) + cell("Rook") + cell("#DIV/0!", error)),
        row(cell(ben) + cell("Err:502", error)),
        row('<table:table-cell table:number-columns-repeated="16384"/>', MILLION),
      ),
    );
    assert.deepEqual(cardsOf(sheet), [[ann, "2", 2, 1]]);
    assertFindings(sheet.problems, [
      [3, /#DIV\/0!/],
      [4, /spreadsheet error/],
    ]);
    assert.match(sheet.notes.join(), /hidden or filtered/);
  });

  test("can't fill the memory by repeating a cell", async () => {
    await assert.rejects(read(ods(row(cell("2", `${TWOS}="16384"`), MILLION))), /2,000,000 cells/);
  });
});
