import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import type { BatchRow } from "#lib/collection/batch.ts";
import { COLLECTION_LIMITS } from "#lib/base/limits.ts";
import { findRemainder } from "#lib/issuer/minting/find-job.ts";
import { fingerprintCards, jobKey } from "#lib/issuer/minting/job-key.ts";
import { matchCards } from "#lib/issuer/minting/match-cards.ts";
import { type Batch, cutBatches } from "#lib/issuer/minting/plan-batches.ts";
import type { PastBatch } from "#lib/issuer/minting/read-history.ts";
import { countCards, type SheetRow } from "#lib/sheets/read-row.ts";
import { member } from "../../sheets/support.ts";

const RUNS = { seed: 7825, numRuns: 300 };
/** More than any one card can add to a batch. */
const DEAREST_CARD = 190_000;

const row = fc.record({
  line: fc.nat(),
  recipient: fc.nat(3).map(member),
  name: fc.constantFrom("Rook", "Pawn", "King", "Fée", "王".repeat(42)),
  level: fc.integer({ min: 1, max: 2 }),
  quantity: fc.oneof(fc.constant(1), fc.integer({ min: 1, max: 40 })),
});
const sheets = fc.array(row, { minLength: 1, maxLength: 25, size: "max" });
const budgets = fc.integer({ min: 320_000, max: 3_000_000 });

const singly = (rows: readonly BatchRow[]): BatchRow[] =>
  rows.flatMap(({ recipient, name, level, quantity }) =>
    Array<BatchRow>(quantity).fill({ recipient, name, level, quantity: 1 }),
  );

function historyOf(rows: readonly BatchRow[]): PastBatch[] {
  const cards = singly(rows).map((card, id) => ({
    ...card,
    id: BigInt(id),
    owner: card.recipient,
  }));
  return [{ job: "0x", transaction: "0x", blockHash: "0x", cards }];
}

function plan(rows: SheetRow[], position: number, minted: BatchRow[], budget: number): Batch[] {
  const { due } = findRemainder(rows, position, matchCards(rows, historyOf(minted)));
  return [...cutBatches({ due, position, total: countCards(rows), budget, holders: new Set() })];
}

const endOf = ({ position, rows, skipped }: Batch): number => position + countCards(rows) + skipped;

/** Mints one batch of each plan, as if every run were killed and the gas limit then changed. */
function mintInFits(rows: SheetRow[], earlier: BatchRow[], limits: number[]): BatchRow[] {
  const minted: BatchRow[] = [];
  for (let position = 0, run = 0; ; run++) {
    const [batch] = plan(rows, position, [...earlier, ...minted], limits[run % limits.length] ?? 0);
    if (!batch) return minted;
    assert.equal(batch.position, position);
    minted.push(...batch.rows);
    position = endOf(batch);
  }
}

test("batches follow on from each other, hold every card in order, and are full", () => {
  const property = fc.property(sheets, budgets, (rows, budget) => {
    const batches = plan(rows, 0, [], budget);
    assert.deepEqual(singly(batches.flatMap((batch) => batch.rows)), singly(rows));
    assert.deepEqual(
      [0, ...batches.map(endOf)],
      [...batches.map(({ position }) => position), countCards(rows)],
    );
    for (const { weight } of batches) assert.ok(weight <= budget);
    for (const { weight } of batches.slice(0, -1)) assert.ok(weight > budget - DEAREST_CARD);
  });
  fc.assert(property, RUNS);
});

test("stopping after any batch, with a new gas limit each time, mints the same cards", () => {
  const property = fc.property(sheets, fc.array(budgets, { minLength: 1 }), (rows, limits) => {
    assert.deepEqual(singly(mintInFits(rows, [], limits)), singly(rows));
  });
  fc.assert(property, { ...RUNS, numRuns: 100 });
});

test("after an edit, each recipient ends with the more of what they got and what the sheet says", () => {
  const tally = (rows: BatchRow[]) =>
    Map.groupBy(singly(rows), (card) => card.recipient + card.name);
  const property = fc.property(
    sheets,
    sheets,
    fc.array(budgets, { minLength: 1 }),
    (earlier, rows, limits) => {
      const minted = mintInFits(rows, earlier, limits);
      const [before, wanted] = [tally(earlier), tally(rows)];
      const after = tally([...earlier, ...minted]);
      for (const key of new Set([...after.keys(), ...wanted.keys()])) {
        const most = Math.max(before.get(key)?.length ?? 0, wanted.get(key)?.length ?? 0);
        assert.equal(after.get(key)?.length, most);
      }

      const batches = plan(rows, 0, earlier, limits[0] ?? 0);
      assert.deepEqual(
        batches.slice(1).map(({ position }) => position),
        batches.slice(0, -1).map(endOf),
      );
      assert.ok(batches.every(({ skipped }) => skipped >= 0));
    },
  );
  fc.assert(property, { ...RUNS, numRuns: 100 });
});

test("a card is matched to the row of its own level first", () => {
  const card = { line: 1, recipient: member(1), name: "Rook", quantity: 1 };
  const rows = [
    { ...card, level: 5 },
    { ...card, level: 1 },
  ];
  const [batch] = plan(rows, 0, [{ ...card, level: 1 }], 1_000_000);
  assert.deepEqual([batch?.rows.map(({ level }) => level), batch?.skipped], [[5], 1]);
});

test("a name counts as received however its accents are encoded", () => {
  const card = { line: 1, recipient: member(1), name: "Fée", level: 1, quantity: 1 };
  assert.deepEqual(plan([{ ...card, name: card.name.normalize("NFD") }], 0, [card], 1_000_000), []);
});

test("a batch's names never pass what the contract can store", () => {
  const rows = Array.from({ length: 400 }, (_, line) => {
    return {
      line,
      recipient: member(1),
      name: String(line).padEnd(128, "x"),
      level: 1,
      quantity: 1,
    };
  });
  const [first] = plan(rows, 0, [], 16_500_000);
  assert.equal(first?.rows.length, Math.floor(COLLECTION_LIMITS.batchNamesBytes / 129));
});

test("the key follows the cards and nothing else", () => {
  const property = fc.property(sheets, sheets, (rows, others) => {
    assert.equal(fingerprintCards(singly(rows)), fingerprintCards(rows));
    assert.notEqual(fingerprintCards([...rows, ...others]), fingerprintCards(rows));
  });
  fc.assert(property, { ...RUNS, numRuns: 50 });
});

test("the key never changes between releases, or unfinished jobs would start over", () => {
  const fingerprint = fingerprintCards([
    { recipient: member(1), name: "Fée", level: 2, quantity: 3 },
  ]);
  assert.equal(
    jobKey(fingerprint, 0),
    "0x4e0a810ad5ca7c94ef870de3f992e2bea53657ab0eaba400947b602c7e059353",
  );
  assert.notEqual(jobKey(fingerprint, 1), jobKey(fingerprint, 0));
});
