import assert from "node:assert/strict";
import { test } from "node:test";
import { StatusTracker } from "#lib/site/live/status-tracker.ts";

const status = (chainBlock, indexedBlock, chainTime = 1000) => ({
  chainBlock,
  indexedBlock,
  chainTime,
});

test("the clock runs on between blocks, and never steps back for an old block's time", () => {
  const tracker = new StatusTracker(4000);
  tracker.report(status(1, 1), 0);
  tracker.report(status(1, 1), 500_000);
  assert.equal(tracker.timeAt(500_000), 1500);
  tracker.report(status(2, 2, 1490), 500_000);
  assert.equal(tracker.timeAt(501_000), 1501);
});

test("the clock follows a chain that skips ahead, or is reset", () => {
  const tracker = new StatusTracker(4000);
  tracker.report(status(1, 1), 0);
  tracker.report(status(2, 2, 90_000), 1000);
  assert.equal(tracker.timeAt(1000), 90_000);
  tracker.report(status(1, 1, 2000), 2000);
  assert.equal(tracker.timeAt(2000), 2000);
});

test("an index that trails a moving chain by a block is not behind", () => {
  const tracker = new StatusTracker(4000);
  for (let second = 1; second < 20; second++) {
    assert.equal(tracker.report(status(second, second - 1), second * 1000), undefined);
  }
});

test("an index is behind once it has taken too long over a block, until it has that block", () => {
  const tracker = new StatusTracker(4000);
  assert.equal(tracker.report(status(5, 4), 0), undefined);
  assert.equal(tracker.report(status(6, 4), 4001), "index-behind");
  assert.equal(tracker.report(status(6, 6), 5000), undefined);
});

test("an index that moves, but always trails by too long, stays behind", () => {
  const tracker = new StatusTracker(4000);
  for (let second = 10; second < 50; second++) {
    const trouble = tracker.report(status(second, second - 10), second * 1000);
    assert.equal(trouble, second > 14 ? "index-behind" : undefined);
  }
});

test("the part that is down is named, the chain first", () => {
  const tracker = new StatusTracker(4000);
  assert.equal(tracker.report(status(5, null), 0), "index-down");
  assert.equal(tracker.report(status(null, null, null), 0), "chain-down");
});
