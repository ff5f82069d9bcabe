import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { assertFindings, encode, member, read } from "./support.ts";

const listOf = (names: string[], header = "wallet,card"): string =>
  [header, ...names.map((name, at) => `${member(at)},${name}`)].join("\r\n");

async function namesIn(file: Uint8Array, encoding?: string): Promise<string[]> {
  const { rows, problems } = await read(file, { encoding });
  assert.deepEqual(problems, []);
  return rows.map(({ name }) => name);
}

describe("a few words in a code page are asked about, with a preview, and read once it is named", () => {
  const words: [codePage: number, encoding: string, name: string][] = [
    [949, "euc-kr", "1기"],
    [949, "euc-kr", "똠방각하"],
    [932, "shift_jis", "会員証"],
    [932, "shift_jis", "ソ表"],
    [932, "shift_jis", "電"],
    [936, "gbk", "金卡"],
    [936, "gbk", "A级"],
    [950, "big5", "功蓋"],
    [1250, "windows-1250", "Dvořák"],
    [1250, "windows-1250", "Gdańsk"],
    [1250, "windows-1250", "Złoty"],
    [1250, "windows-1250", "Člen"],
    [1250, "windows-1250", "Győr"],
    [1251, "windows-1251", "Ладья"],
    [1253, "windows-1253", "Μέλος"],
    [1254, "windows-1254", "Altın"],
    [874, "windows-874", "สมาชิก"],
    [10000, "macintosh", "Fée"],
    [10000, "macintosh", "Läufer"],
  ];
  for (const [codePage, encoding, name] of words) {
    test(`${name} in ${encoding}`, async () => {
      const file = encode(listOf(["Rook", name]), codePage);
      const sheet = await read(file);
      assertFindings(sheet.problems, [[3, /which encoding/]]);
      assert.deepEqual(sheet.rows, []);
      assert.equal(sheet.encoding?.previews.find((one) => one.name === encoding)?.text, name);
      assert.deepEqual(await namesIn(file, encoding), ["Rook", name]);
    });
  }
});

test("Western European text needs no question", async () => {
  const names = [
    "Reine d’été",
    "Größe",
    "Niño",
    "Coração",
    "Città",
    "Søren",
    "Œuvre – n° 1",
    "5 €",
    "« Créée »",
    "¡Olé!",
    "ÉLÈVE",
    "£5",
    "Club™",
  ];
  for (const name of names) assert.deepEqual(await namesIn(encode(listOf([name]), 1252)), [name]);
});

test("enough text, or known headings, tell the code page", async () => {
  const texts: [codePage: number, text: string][] = [
    [
      949,
      "우리 동아리의 첫 번째 회원에게 드리는 카드입니다.오랫동안 함께해 주셔서 정말 감사합니다.다음 모임은 가을에 서울에서 열립니다.새로운 친구를 데리고 오세요",
    ],
    [
      932,
      "このカードは最初の会員のためのものです.いつも応援してくれてありがとうございます.次の集まりは秋に東京で開かれます.新しい友だちをつれてきてください",
    ],
  ];
  for (const [codePage, text] of texts) {
    const names = text.split(".");
    assert.deepEqual(await namesIn(encode(listOf(names), codePage)), names);
  }
  assert.deepEqual(await namesIn(encode(listOf(["1기"], "지갑,카드"), 949)), ["1기"]);
  assert.deepEqual(await namesIn(encode(listOf(["金卡"], "钱包,卡片"), 936)), ["金卡"]);
  assert.deepEqual(await namesIn(Buffer.from(listOf(['\x1b$B$"\x1b(B']))), ["あ"]);
});

test("an ignored column needs no code page, unless the file is to be given back", async () => {
  const file = encode(listOf(["Rook,1기"], "wallet,card,note"), 949);
  assert.deepEqual(await namesIn(file), ["Rook"]);
  assertFindings((await read(file, { invites: true })).problems, [[2, /which encoding/]]);
});

test("a named encoding is checked, and yields to a byte-order mark", async () => {
  const korean = encode(listOf(["1기"]), 949);
  assert.deepEqual(await namesIn(korean, "CP949"), ["1기"]);
  assertFindings((await read(korean, { encoding: "utf8" })).problems, [[2, /can't be read/]]);
  await assert.rejects(read(korean, { encoding: "klingon" }), /no encoding “klingon”.*euc-kr/);
  assert.deepEqual(await namesIn(Buffer.from(`\uFEFF${listOf(["1기"])}`), "euc-kr"), ["1기"]);
});

test("naming an encoding does no harm to plain ASCII", async () => {
  assert.deepEqual(await namesIn(Buffer.from(listOf(["Rook"])), "shift_jis"), ["Rook"]);
});
