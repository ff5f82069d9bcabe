import assert from "node:assert/strict";
import { test } from "node:test";
import { TextCache } from "#lib/base/text-cache.ts";

test("a full cache forgets the text that was used longest ago", () => {
  const cache = new TextCache(10);
  cache.set("a", "1111");
  cache.set("b", "2222");
  cache.get("a");
  cache.set("c", "3333");
  assert.deepEqual(
    ["a", "b", "c"].map((key) => cache.get(key)),
    ["1111", undefined, "3333"],
  );
});

test("a text that is set again is counted once", () => {
  const cache = new TextCache(10);
  cache.set("a", "1111");
  for (const text of ["2222", "3333", "4444"]) cache.set("b", text);
  assert.deepEqual([cache.get("a"), cache.get("b")], ["1111", "4444"]);
});
