import assert from "node:assert/strict";
import { it } from "node:test";
import { setImmediate } from "node:timers/promises";
import { INDEX_TIMEOUT_MS } from "#lib/site/index/client.ts";
import { inTurn } from "../../indexer/queries/in-turn.ts";

it("reads one at a time, and shares a read only among those who waited for it", async () => {
  const first = Promise.withResolvers<number>();
  let reads = 0;
  const read = async () => ++reads;
  const failing = inTurn("a", () => first.promise);
  await setImmediate();
  const answers = [inTurn("a", read), inTurn("b", read), inTurn("a", read)];
  await setImmediate();
  assert.equal(reads, 0);

  first.reject(new Error("Lost"));
  await assert.rejects(failing, /Lost/);
  assert.deepEqual(await Promise.all(answers), [1, 2, 1]);
});

it("reads nothing for those who have given up", async ({ mock }) => {
  mock.timers.enable({ apis: ["Date"] });
  const slow = inTurn("a", async () => mock.timers.tick(INDEX_TIMEOUT_MS + 1));
  await assert.rejects(
    inTurn("b", () => assert.fail()),
    /Too many snapshots/,
  );
  await slow;
});
