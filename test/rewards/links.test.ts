import assert from "node:assert/strict";
import { test } from "node:test";
import { encode } from "uqr";
import { zeroAddress } from "viem";
import { createLinkKeys, linkUrl, parseLinkFragment } from "#lib/rewards/drops/links.ts";
import { printableLinks } from "#lib/rewards/printable-links.ts";

const DROP = { chainId: 1, contract: zeroAddress, collection: zeroAddress, id: 7 };

test("a link carries its key in the fragment, and nowhere else", () => {
  for (const key of createLinkKeys(50)) {
    const url = new URL(linkUrl("https://cards.example", DROP, key));
    assert.equal(url.pathname + url.search, `/collections/${zeroAddress}/drops/7`);
    assert.deepEqual(parseLinkFragment(url.hash), key);
  }
});

test("version 1 links, which may be printed, go on meaning the same key", () => {
  assert.deepEqual(parseLinkFragment(`#v1.${"A".repeat(42)}E`), {
    secret: `0x${"1".padStart(64, "0")}`,
    address: "0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf",
  });
});

test("a fragment that is cut short, of another version or out of range holds no key", () => {
  const fragments = [`v1.${"B".repeat(42)}`, `v2.${"B".repeat(43)}`, `v1.${"A".repeat(43)}`];
  for (const fragment of fragments) assert.equal(parseLinkFragment(`#${fragment}`), undefined);
});

test("the printable page keeps names as text, and draws every module of the code", () => {
  const url = "https://cards.example/#v1.key";
  const page = printableLinks("<script>", [{ cardName: '"><img>', label: "<img>", url }]);
  assert.doesNotMatch(page, /<script|<img/);

  const { data } = encode(url, { ecc: "M", border: 4 });
  const drawn = data.map((row) => row.map(() => false));
  for (const [, x, y, length] of page.matchAll(/M(\d+) (\d+)h(\d+)/g)) {
    drawn[Number(y)]?.fill(true, Number(x), Number(x) + Number(length));
  }
  assert.deepEqual(drawn, data);
});
