import assert from "node:assert/strict";
import { it } from "node:test";
import { Sieve } from "../../indexer/queries/sieve.ts";

it("keeps every text that has a word, and few others, wherever it stands", () => {
  const texts = Array.from({ length: 100 }, (_, nth) => `card ${nth * 7919}`);
  const sieve = new Sieve(texts);
  for (const [nth, text] of texts.entries()) {
    const mayHaveIt = sieve.sift(text);
    const kept = [...texts.keys()].filter(mayHaveIt);
    assert.ok(kept.includes(nth) && kept.length < 5, `${text}: ${kept}`);
  }
});
