import assert from "node:assert/strict";
import { test } from "node:test";
import { formatChance } from "#lib/rewards/packs/odds.ts";
import { readGiftList } from "#lib/rewards/packs/read-gift-list.ts";
import { readPackSheet } from "#lib/rewards/packs/read-pack-sheet.ts";
import { readTable } from "#lib/sheets/read-table.ts";
import { strangers } from "../club.ts";

const [ann, bo, collection] = strangers(3);
const readOdds = async (text: string) => readPackSheet(await readTable(text));
const readGifts = async (text: string) => readGiftList(await readTable(text), collection);

test("a sheet gives odds and designs, and its other columns stay private", async () => {
  const sheet = await readOdds(
    "Name;Level;Weight;Description;Print run;Artist's email\n" +
      "Anna Schmidt;;60;Our keeper;500;a@example.org\nKing;10;1;;20;b@example.org\n",
  );
  assert.deepEqual(sheet.odds, [
    { name: "Anna Schmidt", level: 1, weight: 60 },
    { name: "King", level: 10, weight: 1 },
  ]);
  assert.deepEqual(
    sheet.designs.map(({ name, description }) => [name, description]),
    [["Anna Schmidt", "Our keeper"]],
  );
  assert.deepEqual([sheet.problems, sheet.warnings], [[], []]);
  assert.deepEqual(sheet.ignoredColumns, ["Print run", "Artist's email"]);
});

test("rows of one name and level are one card, and another level is another", async () => {
  const { odds, warnings } = await readOdds("name,level,weight\nPawn,1,3\nPawn,2,4\nPawn,1,3\n");
  assert.deepEqual(
    odds.map(({ weight }) => weight),
    [6, 4],
  );
  assert.match(warnings[0].message, /on line 2 too/);
});

test("every bad row is named by its line", async () => {
  const rows = [
    "A,1,0",
    "B,1,",
    "C,1,2.5",
    "D,0,1",
    ",1,1",
    "E,1,4294967296",
    "F,1,4294967295",
    "F,1,1",
  ];
  const { problems } = await readOdds(["name,level,weight", ...rows].join("\n"));
  assert.deepEqual(
    problems.map(({ line }) => line),
    [2, 3, 4, 5, 6, 7, 9],
  );
});

test("a sheet without weights, with two, or with no cards is refused", async () => {
  for (const text of [
    "name,level\nA,1",
    "name,weight,Weights\nA,1,2",
    "A,1,2",
    "name,level,weight",
  ]) {
    assert.equal((await readOdds(text)).problems.length, 1, text);
  }
});

test("a chance that is rounded says so, and is never 0% or 100%", () => {
  const cases = [
    [1, 8],
    [1, 3],
    [1, 2000],
    [3, 10_000],
    [999_999, 1_000_000],
    [7, 7],
  ];
  assert.deepEqual(
    cases.map(([weight, total]) => formatChance(weight, total)),
    ["12.5%", "about 33.33%", "1 in 2,000", "about 1 in 3,333", "about 99.99%", "100%"],
  );
});

test("a list gives a pack each, or what its column says", async () => {
  const one = [ann, bo].map((to) => ({ to, amount: 1 }));
  assert.deepEqual((await readGifts(`${ann}\n${bo}`)).gifts, one);
  assert.deepEqual((await readGifts(`Name,Wallet,Rank\nAnn,${ann},7\nBo,${bo},9`)).gifts, one);
  assert.deepEqual((await readGifts(`wallet,packs\n${ann},2\n${bo},1\n${ann},3`)).gifts, [
    { to: ann, amount: 5 },
    { to: bo, amount: 1 },
  ]);
  assert.equal((await readGifts(`wallet\n${ann}\n0x12\n${collection}`)).problems.length, 2);
});
