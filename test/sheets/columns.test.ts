import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { warnOfChains } from "#lib/sheets/prefixes.ts";
import { assertFindings, cardsOf, member, read } from "./support.ts";

const [ann, ben, sponsor] = [member(1), member(2), member(3)];
const name = "Member";
const recipientsIn = ({ rows }) => rows.map(({ recipient }) => recipient);

describe("the recipient's column", () => {
  for (const heading of ["wallet", "Address", "What is your wallet?", "지갑 주소", "ウォレット"]) {
    test(`“${heading}” is kept, however little of it is filled`, async () => {
      const file = `${heading},invited by\n${ann},${sponsor}\nask later,${sponsor}\nnone,${sponsor}`;
      const sheet = await read(file, { name });
      assert.deepEqual(recipientsIn(sheet), [ann]);
      assertFindings(sheet.problems, [
        [3, /ask later/],
        [4, /none/],
      ]);
    });
  }

  test("other addresses are never taken in silence", async () => {
    for (const file of [
      `wallet,friend\n,${sponsor}`,
      `Your wallet,owner\nlater,${sponsor}`,
      `recipient,friend\nAnn,${sponsor}`,
      `member address,friend\n${ann},${sponsor}\nno,${sponsor}\nno,${sponsor}`,
      `email,sponsor\na@example.org,${sponsor}`,
      `id,collection\n1,${sponsor}\n2,${sponsor}`,
    ]) {
      const sheet = await read(file, { name });
      assert.deepEqual([sheet.isUnclear, sheet.rows], [true, []], file);
    }
    const both = await read(`recipient,wallet\nAnn,${ann}`, { name });
    assertFindings(both.warnings, [[1, /under “wallet”, and not to “recipient”/]]);
  });

  test("the only addresses are read under “Collection”, unless a recipient is given", async () => {
    const file = `ID,Collection\n71,${ann}\n72,${ben}`;
    assert.deepEqual(recipientsIn(await read(file, { name })), [ann, ben]);
    assert.deepEqual(recipientsIn(await read(file, { name, recipient: ben })), [ben, ben]);
  });

  test("a hash is no recipient, but a wallet without its 0x is a problem", async () => {
    const items = [
      { name, dna: ann.slice(2), sha1: ben, proof: `0x${"ab".repeat(32)}`, edition: 2 },
    ];
    const sheet = await read(JSON.stringify(items), { recipient: ben });
    assert.deepEqual(cardsOf(sheet), [[ben, name, 1, 1]]);
    assertFindings((await read(`wallet\n${ann.slice(2)}`, { name })).problems, [[2, /with 0x/]]);
  });
});

test("a bad first row is a problem, and not a header or a title", async () => {
  const digits = ann.slice(2);
  for (const first of [
    `Ox${digits}`,
    `0×${digits}`,
    `x${digits}`,
    digits.slice(1),
    `(${ann})`,
    `https://example.org/address/${ann}`,
  ]) {
    assertFindings((await read(`${first}\n${ben}`, { name })).problems, [[1, /can't be used/]]);
    assertFindings((await read(`${first},Card\n${ben},Rook`)).problems, [[1, /can't be used/]]);
  }
  for (const file of [`later,Rook\n${ben},Rook`, `,Pawn\n${ben},Rook`]) {
    assertFindings((await read(file)).problems, [[1, /recipient/]]);
  }
  for (const title of ["Oxford club", `Snapshot of ${ann} in spring`]) {
    const sheet = await read(`${title}\n${ben}`, { name });
    assert.deepEqual([sheet.problems, recipientsIn(sheet)], [[], [ben]]);
  }
});

test("a prefix is taken off, with a warning if it names another chain", async () => {
  const cells = [
    `eth:${ann}`,
    `ethereum:${ann}`,
    `\\x${ann.slice(2)}`,
    `ethereum:pay-${ann}@8453`,
    `eip155:10:${ann}`,
    `base:${ann}`,
    `other:${ann}`,
  ];
  const sheet = await read(cells.join("\n"), { name });
  assert.deepEqual(recipientsIn(sheet), Array(cells.length).fill(ann));
  const warned = (chainId?: number) =>
    warnOfChains(sheet.chainMarks, chainId).map(({ line }) => line);
  assert.deepEqual(
    [warned(1), warned(8453), warned()],
    [
      [4, 5, 6, 7],
      [1, 5, 7],
      [1, 4, 5, 6, 7],
    ],
  );

  const payment = await read(`to\nethereum:${sponsor}/transfer?address=${ann}`, { name });
  assertFindings(payment.problems, [[2, /calls a contract/]]);
});

describe("numbers", () => {
  const listOf = (heading: string, first = "3", second = "2") =>
    `address,${heading}\n${ann},${first}\n${ben},${second}`;
  const quantities = async (file: string, choices = []) =>
    (await read(file, { name, choices })).rows.map(({ quantity }) => quantity);

  test("under an unknown heading are asked about", async () => {
    for (const heading of [
      "value",
      "Tickets",
      "cards",
      "Tier",
      "Number of tickets",
      "등급",
      "Paid tickets",
      "number",
      "Balance",
    ]) {
      assertFindings((await read(listOf(heading), { name })).problems, [
        [1, /levels or quantities/],
      ]);
      assert.deepEqual(await quantities(listOf(heading), [["B", "quantity"]]), [3, 2]);
      assert.deepEqual(await quantities(listOf(heading), [["B", "ignore"]]), [1, 1]);
    }
  });

  test("that can't be counts are not", async () => {
    for (const heading of [
      "ID",
      "tokenId",
      "Member no.",
      "Order #",
      "Age",
      "Year joined",
      "Price",
      "회원번호",
    ]) {
      assert.deepEqual(await quantities(listOf(heading)), [1, 1], heading);
    }
    assert.deepEqual(await quantities(listOf("x", "1", "1")), [1, 1]);
    assert.deepEqual(await quantities(listOf("x", "01234", "5550101")), [1, 1]);
  });

  test("are read under Korean, Japanese and Chinese headings", async () => {
    for (const header of [
      "지갑 주소,카드명,레벨,수량",
      "ウォレット,カード名,レベル,枚数",
      "钱包地址,名称,等级,数量",
      "錢包,名稱,等級,數量（張）",
    ]) {
      assert.deepEqual(cardsOf(await read(`${header}\n${ann},Rook,3,2`)), [[ann, "Rook", 3, 2]]);
    }
  });

  test("an amount that may be money is asked about", async () => {
    for (const file of [
      listOf("amount,currency", "3,usd", "2,usd"),
      listOf("amount,unit", "3,EUR", "2,EUR"),
      listOf("amount,amount_tax", "3,0", "2,0"),
      listOf("Amount (£)"),
      listOf("amount", "3.00", "2.00"),
    ]) {
      assertFindings((await read(file, { name })).problems, [[1, /could be a price/]]);
      assert.deepEqual(await quantities(file, [["B", "ignore"]]), [1, 1]);
      assert.deepEqual(await quantities(file, [["B", "quantity"]]), [3, 2]);
    }
    assert.deepEqual(await quantities(listOf("amount")), [3, 2]);
    assert.deepEqual(
      await quantities(listOf("qty,amount,currency", "3,75,usd", "2,50,usd")),
      [3, 2],
    );
  });
});

describe("people's own names", () => {
  const listOf = (names: string, header = "Name,Wallet\n") =>
    header +
    names
      .split("|")
      .map((name, at) => `"${name}",${member(at)}`)
      .join("\n");

  test("get a warning by their look alone", async () => {
    for (const names of [
      "Ann Lee",
      "Lee, Ann|Roy, Ben",
      "Jan de Vries|Éva Kovács",
      "alice|bob",
      "김민수|이서연",
      "佐藤花子|森 太郎",
      "王小明|李娜",
    ]) {
      assertFindings((await read(listOf(names))).warnings, [[1, /people's own names/]]);
      assertFindings((await read(listOf(names, ""))).warnings, [[1, /people's own names/]]);
    }
    for (const names of [
      "Gold|Silver",
      "Gold Member|Season Pass",
      "Blue Rook|Blue Rook",
      "1기|2기",
    ]) {
      assertFindings((await read(listOf(names))).warnings, []);
    }
  });

  test("don't slip past a name for all rows because one is missing", async () => {
    assertFindings((await read(listOf("Ann Lee|"), { name })).problems, [[1, /person's own/]]);
  });
});
