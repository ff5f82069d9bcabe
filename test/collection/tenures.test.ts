import assert from "node:assert/strict";
import { it } from "node:test";
import type { Address } from "viem";
import { tenuresOf } from "#lib/collection/holding/tenures.ts";
import type { CardEvent } from "#lib/site/index/types.ts";

const [ann, bob, vault] = ["0xa", "0xb", "0xc"] as const;

type Step = [time: number, owner: Address | null, holder: Address | null, heldSince: number];

function historyOf(...steps: Step[]): CardEvent[] {
  const rest = { kind: "transfer", block: 0, transaction: "0x", from: null, level: 1 } as const;
  return steps
    .map(([time, owner, holder, heldSince]) => ({ ...rest, time, owner, holder, heldSince }))
    .reverse();
}

it("keeps one tenure through custody, and ends it when the next owner starts a clock", () => {
  const history = historyOf(
    [10, ann, ann, 10],
    [20, vault, ann, 10],
    [30, ann, ann, 10],
    [40, vault, ann, 10],
    [50, bob, ann, 10],
    [60, bob, bob, 60],
    [70, vault, bob, 60],
  );
  assert.deepEqual(tenuresOf(history), [
    { holder: bob, start: 60, end: null, away: [{ start: 70, end: null }] },
    {
      holder: ann,
      start: 10,
      end: 60,
      away: [
        { start: 20, end: 30 },
        { start: 40, end: 60 },
      ],
    },
  ]);
});

it("gives a holder who comes back a new tenure, and ends the last at a burn", () => {
  const history = historyOf(
    [10, ann, ann, 10],
    [10, bob, bob, 10],
    [10, ann, ann, 10],
    [90, null, null, 10],
  );
  const periods = tenuresOf(history).map(({ holder, end }) => [holder, end]);
  assert.deepEqual(periods, [
    [ann, 90],
    [bob, 10],
    [ann, 10],
  ]);
});

it("knows when the oldest tenure began, though the history is cut short", () => {
  assert.equal(tenuresOf(historyOf([500, ann, ann, 10]))[0]?.start, 10);
});
