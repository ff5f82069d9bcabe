import assert from "node:assert/strict";
import { test } from "node:test";
import { countFitting } from "#lib/chain/transactions/bundle.ts";

const fitting = (gases, data = "0x") =>
  countFitting(
    gases.map((gas) => ({ gas, data })),
    100n,
  );

test("one transaction takes as many calls as its gas allows, and at least one", () => {
  assert.equal(fitting([30n, 30n, 30n]), 3);
  assert.equal(fitting([40n, 40n, 40n]), 2);
  assert.equal(fitting([120n, 1n]), 1);
});

test("a call that can't be priced joins only a bundle that is half empty, and ends it", () => {
  assert.equal(fitting([10n, undefined, 10n]), 2);
  assert.equal(fitting([60n, undefined]), 1);
});

test("a bundle stays under the size that nodes pass on", () => {
  assert.equal(fitting([1n, 1n, 1n], `0x${"00".repeat(50_000)}`), 2);
});
