import assert from "node:assert/strict";
import { test } from "node:test";
import { Turnstile } from "../../server/sponsor/turnstile.ts";

test("eight requests are examined at a time, a thousand wait, and more are turned away", async () => {
  const turnstile = new Turnstile();
  const gate = Promise.withResolvers<undefined>();
  let begun = 0;
  const enter = () => turnstile.pass(() => (begun++, gate.promise));

  const crowd = Array.from({ length: 1008 }, enter);
  await assert.rejects(enter(), { reason: "busy" });
  assert.equal(begun, 8);
  gate.resolve(undefined);
  await Promise.all([...crowd, crowd[0].then(enter)]);
  assert.equal(begun, 1009);
});
