import assert from "node:assert/strict";
import { test } from "node:test";
import { parsePrice } from "#lib/rewards/drops/currency.ts";
import { formatAmount } from "#lib/rewards/drops/describe.ts";

const USDQ = { token: undefined, symbol: "USDQ", decimals: 6 };

test("a price is read in the currency's own decimals, and shown to the last one", () => {
  assert.equal(parsePrice(" 2.5 ", USDQ), 2_500_000n);
  assert.equal(parsePrice(".000001000", USDQ), 1n);
  assert.equal(parsePrice("3", { ...USDQ, decimals: 0 }), 3n);
  assert.equal(formatAmount(1_000_000_000_001n, USDQ), "1000000.000001 USDQ");
});

test("a price is never rounded or guessed at", () => {
  assert.throws(() => parsePrice("0.0000015", USDQ), /USDQ has only 6 decimals/);
  assert.throws(() => parsePrice("0.0", USDQ), /above zero/);
  assert.throws(() => parsePrice("9".repeat(40), USDQ), /too large/);
  for (const text of ["", ".", "1,5", "1e3", "-1", "1.2.3"]) {
    assert.throws(() => parsePrice(text, USDQ), /in digits/);
  }
});
