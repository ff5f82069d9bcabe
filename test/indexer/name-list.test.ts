import assert from "node:assert/strict";
import { it } from "node:test";
import { NameList, SEPARATOR } from "../../indexer/queries/name-list.ts";

const STRETCHES = [
  ["king", "pawn", "queen"],
  ["pawn", "pawn", "rook"],
  ["viking", "王様", "king 𝄞"],
  ["pawn", "rook", "king"],
];
const HUGE = 2n ** 200n;

/** Ids run on from `HUGE`, where a double could not tell them apart. */
const positionOf = (nth: number) => ["-1", `${HUGE + BigInt(nth)}`];
const list = new NameList(
  STRETCHES.map((names, place) => ({
    start: positionOf(place * 3),
    names: names.join(SEPARATOR),
    ids: names.map((_, nth) => place * 3 + nth).join(SEPARATOR),
  })),
);
const names = STRETCHES.flat();

it("finds every part of every name, and nothing across two names", () => {
  const parts = names.flatMap((name) =>
    [...name].flatMap((_, from, all) => all.map((_, to) => all.slice(from, to + 1).join(""))),
  );
  for (const text of [...parts, "kingpawn", "gp", "kine"]) {
    const { ids, reach } = list.find(text, { isBackward: false, wanted: 99 });
    const expected = names.flatMap((name, id) => (name.includes(text) ? `${id}` : []));
    assert.deepEqual([ids, reach()], [expected, true], text);
  }
});

it("stops once it has enough beyond its start, and says how far it came", () => {
  const forward = list.find("king", { from: positionOf(1), isBackward: false, wanted: 1 });
  assert.deepEqual(forward.ids, ["0", "6", "8"]);
  assert.deepEqual([8, 9].map(positionOf).map(forward.reach), [true, false]);
  assert.equal(forward.reach(), false);

  const backward = list.find("king", { from: positionOf(9), isBackward: true, wanted: 1 });
  assert.deepEqual(backward.ids, ["11", "6", "8"]);
  assert.deepEqual([6, 5].map(positionOf).map(backward.reach), [true, false]);
});
