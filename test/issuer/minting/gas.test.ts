import assert from "node:assert/strict";
import { after, test } from "node:test";
import { type Address, type Hex, sha256, toHex } from "viem";
import { EMPTY_DESIGN } from "#lib/collection/designs/design.ts";
import { planMint } from "#lib/issuer/minting/plan-mint.ts";
import { runMint } from "#lib/issuer/minting/run-mint.ts";
import { TRANSACTION_GAS_CAP } from "#lib/chain/transactions/limits.ts";
import type { SheetDesign } from "#lib/sheets/collect-designs.ts";
import type { SheetRow } from "#lib/sheets/read-row.ts";
import { member } from "../../sheets/support.ts";
import { startDeployedChain } from "../../support/deployed-chain.ts";
import { makeRows, mint } from "./support.ts";

const chain = await startDeployedChain();
const { client } = chain;
after(() => chain.stop());

const text = (seed: number, length: number): string =>
  sha256(toHex(seed))
    .slice(2)
    .repeat(length / 64 + 1)
    .slice(0, length);

/** Mints a plan, none of whose steps may need halving, and gives each step's share of the cap. */
async function mintAsPlanned(
  collection: Address,
  rows: SheetRow[],
  designs: SheetDesign[] = [],
): Promise<number[]> {
  const request = { collection, rows, designs };
  const plan = await planMint(client, request);
  const { transactions } = await runMint({ client, signer: chain.signer(), request }, plan);
  assert.equal(transactions.length, plan.steps.length);

  const receipts = await Promise.all(
    transactions.map((hash) => client.getTransactionReceipt({ hash })),
  );
  return receipts.map(({ gasUsed }) => Number(gasUsed) / Number(TRANSACTION_GAS_CAP));
}

const FULL_SHEETS = {
  "an airdrop of one name": makeRows(345),
  "an airdrop of distinct names": makeRows(320, (at) => ({ name: `Card ${at}` })),
  "one large quantity": makeRows(1, () => ({ quantity: 660 })),
  "many rows for one recipient": makeRows(625, (at) => ({ recipient: member(0), level: at + 1 })),
};
for (const [name, rows] of Object.entries(FULL_SHEETS)) {
  test(`${name} fills its first transaction to over 95% of the cap`, async () => {
    const [first = 0, ...rest] = await mintAsPlanned(await chain.newCollection(), rows);
    assert.ok(first > 0.95, `it is ${first} full`);
    assert.equal(rest.length, 1);
  });
}

test("so does an airdrop to those who hold cards already", async () => {
  const collection = await chain.newCollection();
  await mint(chain, { collection, rows: makeRows(530) });
  const [first = 0] = await mintAsPlanned(
    collection,
    makeRows(530, () => ({ name: "Second" })),
  );
  assert.ok(first > 0.95, `it is ${first} full`);
});

test("the longest names fit, stored singly or on a page", async () => {
  for (const count of [1, 3, 4, 200]) {
    await mintAsPlanned(
      await chain.newCollection(),
      makeRows(count, (at) => ({ name: text(at, 128) })),
    );
  }
});

test("the largest design fits, and many small ones share a transaction", async () => {
  const traits = Array.from({ length: 20 }, (_, at) => ({
    name: text(at, 64),
    value: text(at, 128),
  }));
  const picture: Hex = `0x${text(1, 48_000)}${text(2, 48_000)}`;
  const base = { ...EMPTY_DESIGN, image: "" };
  const largest = {
    ...base,
    name: "Rook",
    description: text(0, 2000),
    traits,
    image: "rook.png",
    pictureType: "image/png",
    picture,
  };
  const small = Array.from({ length: 90 }, (_, at) => ({
    ...base,
    name: text(at, 128),
    description: text(at, 33),
  }));
  const steps = await mintAsPlanned(await chain.newCollection(), [], [largest, ...small]);
  assert.equal(steps.length, 2);
});
