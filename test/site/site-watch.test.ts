import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { KeptCalls } from "#lib/site/live/kept-calls.ts";
import { SiteWatch } from "#lib/site/live/site-watch.ts";
import { topicOfPage } from "#lib/site/live/topics.ts";
import { KeptPages } from "../../server/pages/kept-pages.ts";

const PACE = { checkMs: 10_000, sharedMs: 1000, trustMs: 10_000, behindMs: 20_000 };

/** A chain and an index that stand where they are put, on a clock that does too. */
function standingSite({ mock }) {
  const site = { now: 0, head: 5, indexed: 5, time: 1000, headReads: 0, indexReads: 0 };
  mock.method(performance, "now", () => site.now);
  const sources = {
    async readHead() {
      site.headReads++;
      return { block: site.head, hash: `0x${site.head}`, time: site.time };
    },
    async readProgress() {
      site.indexReads++;
      await site.hang;
      return { block: site.indexed, time: site.time, version: "v", topics: { site: "v" } };
    },
  };
  return { site, watch: new SiteWatch(sources, PACE) };
}

test("a crowd has the chain's head read once in ten seconds", async (context) => {
  const { site, watch } = standingSite(context);
  for (; site.now < 60_000; site.now += 100) await Promise.all([watch.look(), watch.look()]);
  assert.deepEqual([site.headReads, site.indexReads], [6, 600]);
});

test("an index that lacks a block for too long gives way to the chain's head", async (context) => {
  const { site, watch } = standingSite(context);
  site.head = 6;
  await watch.measure();
  const seen = async () => {
    const { block, trouble, versionOf } = await watch.look();
    return [block, versionOf("site"), trouble];
  };
  site.now += PACE.trustMs;
  assert.deepEqual(await seen(), [5, "v", undefined]);
  site.now += 1;
  assert.deepEqual(await seen(), [6, "0x6/v", undefined]);
  site.now += PACE.behindMs;
  assert.deepEqual(await seen(), [6, "0x6/v", "index-behind"]);
  site.indexed = 6;
  assert.deepEqual(await seen(), [6, "v", undefined]);
});

test("an index that is far behind is not trusted even for a first visitor", async (context) => {
  const { site, watch } = standingSite(context);
  site.head = 5000;
  assert.equal((await watch.look()).block, 5000);
});

test("an index that hangs is waited for once", async (context) => {
  const { site, watch } = standingSite(context);
  context.mock.timers.enable({ apis: ["setTimeout"] });
  const hang = Promise.withResolvers();
  site.hang = hang.promise;
  const first = watch.look();
  await setImmediate();
  context.mock.timers.tick(3000);
  assert.equal((await first).trouble, "index-down");
  assert.equal((await watch.look()).trouble, "index-down");
  assert.equal(site.indexReads, 1);

  hang.resolve();
  await setImmediate();
  assert.equal((await watch.look()).trouble, undefined);
});

test("a jump of the clock, or an old answer in a page, makes pages old but no call", async (context) => {
  const { site, watch } = standingSite(context);
  for (const upset of [() => (site.time += 86_400), () => watch.doubt()]) {
    const before = await watch.look();
    upset();
    site.now += PACE.sharedMs;
    await watch.measure();
    const after = await watch.look();
    assert.notEqual(after.pageVersionOf("site"), before.pageVersionOf("site"));
    assert.equal(after.versionOf("site"), before.versionOf("site"));
  }
});

test("a call is made at its version's block, and what is kept is bounded", async (context) => {
  const { site, watch } = standingSite(context);
  site.head = 7;
  const calls = new KeptCalls(watch, 250);
  const asked = [];
  const get = (data) =>
    calls.get("site", { data }, async (block) => {
      asked.push([data, block]);
      return "0x".padEnd(100, "0");
    });
  for (const data of ["0x01", "0x02", "0x01", "0x03", "0x01", "0x02"]) await get(data);
  assert.deepEqual(
    asked,
    ["0x01", "0x02", "0x03", "0x02"].map((data) => [data, "0x5"]),
  );

  await assert.rejects(
    calls.get("site", { data: "0x04" }, () => Promise.reject(new Error("Down"))),
    /Down/,
  );
  assert.equal(await calls.get("site", { data: "0x04" }, async () => "0x01"), "0x01");
});

test("a page is kept for its version and half a minute, within bounds, unless it failed", async (context) => {
  const { site } = standingSite(context);
  let renders = 0;
  const pages = new KeptPages(async (path) => {
    renders++;
    return { status: path === "/broken" ? 500 : 200, headers: {}, body: "x".repeat(1000) };
  }, 2500);
  async function isRendered(path, version = "1") {
    const before = renders;
    await pages.get({ path, headers: {}, version }, {});
    return renders > before;
  }

  assert.deepEqual([await isRendered("/a"), await isRendered("/a")], [true, false]);
  assert.deepEqual([await isRendered("/broken"), await isRendered("/broken")], [true, true]);
  assert.equal(await isRendered("/a", "2"), true);
  site.now += 30_001;
  assert.equal(await isRendered("/a", "2"), true);
  for (const path of ["/b", "/c"]) await isRendered(path);
  assert.equal(await isRendered("/a", "2"), true);
});

test("a page's topic covers all that it shows", () => {
  const address = `0x${"aB".repeat(20)}`;
  const lower = address.toLowerCase();
  const topics = {
    "/": "site",
    [`/collections/${address}`]: `collection/${lower}`,
    [`/collections/${address}/admin/people`]: `collection/${lower}`,
    [`/collections/${address}/cards/7`]: `card/${lower}/7`,
    [`/collections/${address}/cards/seven`]: "site",
    [`/invite/${address}`]: `collection/${lower}`,
    [`/accounts/${address}`]: `account/${lower}`,
    [`/accounts/${address}/approvals`]: "site",
  };
  for (const [path, topic] of Object.entries(topics)) assert.equal(topicOfPage(path), topic, path);
});
