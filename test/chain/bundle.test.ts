import assert from "node:assert/strict";
import { test } from "node:test";
import { nextBundle } from "#lib/chain/transactions/bundle.ts";

const callsOf = (count, gas) => Array.from({ length: count }, () => ({ gas }));

test("a wallet without EIP-5792 gets one call a prompt", () => {
  assert.equal(nextBundle(callsOf(3, 50_000n), "none").length, 1);
});

test("a wallet that sends calls one by one gets up to ten, however large", () => {
  assert.equal(nextBundle(callsOf(12, 16_000_000n), "one-by-one").length, 10);
});

test("a wallet that makes one transaction of them gets no more than fits in one", () => {
  assert.equal(nextBundle(callsOf(5, 6_000_000n), "one-transaction").length, 2);
  assert.equal(nextBundle(callsOf(5, 16_500_000n), "one-transaction").length, 1);
});
