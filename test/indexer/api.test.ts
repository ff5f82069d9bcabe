import assert from "node:assert/strict";
import { after, describe, it } from "node:test";
import { SETTINGS_VARIABLE } from "#lib/site/settings.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { testLists } from "./api-lists.ts";
import { assertAllUnavailable, testOpenApi } from "./api-openapi.ts";
import { testRewards } from "./api-rewards.ts";
import { testSnapshots } from "./api-snapshots.ts";
import { callApi, getJson, pluck } from "./call-api.ts";
import { actionsOn } from "./collection-actions.ts";
import { assertSearchesFilter, FARMER, mintHaystack, NEIGHBOUR } from "./searches.ts";
import { startIndex } from "./start-index.ts";

const chain = await startDeployedChain();
const [chosen, hidden] = [
  await chain.newCollection({ creator: 6 }),
  await chain.newCollection({ creator: 6 }),
];
await actionsOn(chain, hidden).send(6, "mintCard", "Spam", chain.address(6));
await actionsOn(chain, chosen).send(6, "mintCard", "King", chain.address(6));
await actionsOn(chain, chosen).send(6, "mintCard", "Queen", chain.address(6));
const haystack = await mintHaystack(chain);

const running = await startIndex(chain, {
  onlyCreators: [chain.address(1)],
  onlyCollections: [chosen],
});
after(() => running.stop().then(chain.stop));
process.env[SETTINGS_VARIABLE] = JSON.stringify(running.settings);
await running.caughtUp();

async function assertRefused(path: string, status: number, words: RegExp): Promise<void> {
  const response = await callApi(path);
  assert.equal(response.status, status, path);
  assert.match((await response.json()).error, words);
}

describe("lists", () => testLists(chain, running));

describe("a large collection", () => {
  it("pages through the matches of common words and of rare ones", () =>
    assertSearchesFilter(running.index, haystack));

  it("counts an owner's cards up to a thousand, and a collection's always", async () => {
    const totalOf = async (path: string) => (await getJson(path)).total;
    const cards = `/collections/${haystack}/cards?limit=1`;
    assert.equal(await totalOf(cards), 1212);
    assert.equal(await totalOf(`${cards}&owner=${NEIGHBOUR}`), 402);
    assert.equal(await totalOf(`${cards}&owner=${chain.address(3)}`), 0);

    const account = `/accounts/${FARMER}/cards?limit=1`;
    const { mintRows, send } = actionsOn(chain, haystack);
    await mintRows([{ recipient: FARMER, name: "Rook", level: 1, quantity: 190 }]);
    await running.caughtUp();
    assert.equal(await totalOf(account), 1000);
    await send(1, "mintCard", "Rook", FARMER);
    await running.caughtUp();
    assert.equal(await totalOf(account), null);
  });
});

describe("HTTP", () => {
  const cards = `/collections/${haystack}/cards`;

  it("compresses a long answer for a client that takes gzip", async () => {
    const cases = { "br, gzip;q=0.5": "gzip", "gzip;q=0, br": null, identity: null };
    for (const [accepted, encoding] of Object.entries(cases)) {
      const response = await callApi(cards, { headers: { "accept-encoding": accepted } });
      assert.equal(response.headers.get("content-encoding"), encoding);
      assert.equal((await response.json()).items.length, 100);
    }
  });

  it("is open to any origin, and only for reading", async () => {
    for (const [method, status] of Object.entries({ HEAD: 200, OPTIONS: 204, POST: 405 })) {
      const response = await callApi(cards, { method });
      assert.deepEqual([response.status, await response.text()], [status, ""]);
      assert.equal(response.headers.get("access-control-allow-origin"), "*");
    }
  });

  it("decodes the path, and lets no query replace a part of it", async () => {
    const encoded = chosen.replace("x", "%78");
    assert.equal((await getJson(`/collections/${encoded}?address=${haystack}`)).address, chosen);
    await assertRefused("/collections/%zz", 400, /^address must/);
    await assertRefused("/cards", 404, /no such route/);
  });
});

describe("snapshots", () => testSnapshots(chain, running));

describe("refusals", () => {
  const path = `/collections/${chosen}`;

  it("names the parameter that is wrong", async () => {
    const cases = {
      address: ["/collections/0x12", "/accounts/alice/cards"],
      owner: [`${path}/cards?owner=0x${"g".repeat(40)}`],
      limit: ["0", "1001", "1.5", "-1", "1e2", "ten"].map(
        (limit) => `${path}/cards?limit=${limit}`,
      ),
      sort: [`${path}/cards?sort=price`],
      search: [`${path}/cards?search=${"a".repeat(200)}`],
      id: ["-1", "0x1", "1.0", 2n ** 256n].map((id) => `${path}/cards/${id}`),
      minDays: ["-1", "NaN", "9".repeat(400)].map((days) => `${path}/holders?minDays=${days}`),
      at: ["yesterday", "2026-02-30", "-5", "1/2/2026"].map((at) => `${path}/holders?at=${at}`),
      level: [`${path}/holders?level=0`, `${path}/holders?level=65536`],
      format: [`${path}/holders?format=xml`],
    };
    for (const [name, paths] of Object.entries(cases)) {
      for (const wrong of paths) await assertRefused(wrong, 400, new RegExp(`^${name} (must|is) `));
    }
    await assertRefused(`${path}/holders/${chosen}`, 400, /^minDays must/);
    await assertRefused(`${path}/holders?at=2999-01-01`, 400, /has not come yet/);
  });

  it("refuses a cursor that is made up, or is another list's", async () => {
    const { nextCursor } = await getJson(`${path}/cards?limit=1`);
    assert.deepEqual(await pluck(`${path}/cards?cursor=${nextCursor}`, "name"), ["Queen"]);

    const forged = Buffer.from("id\0after\0 or true").toString("base64url");
    for (const query of ["cursor=%00", `cursor=${forged}`, `sort=held&cursor=${nextCursor}`]) {
      await assertRefused(`${path}/cards?${query}`, 400, /cursor is not one/);
    }
  });

  it("knows no collection beyond the site's limits, and no card that was not minted", async () => {
    const gate = `/holders/${chosen}?minDays=1`;
    for (const rest of [
      "",
      "/cards",
      "/holders",
      "/minters",
      "/designs",
      "/drops",
      "/levels",
      gate,
    ]) {
      await assertRefused(`/collections/${hidden}${rest}`, 404, /no such collection/);
    }
    await assertRefused(`${path}/cards/2`, 404, /no such card/);
    await assertRefused(`${path}/cards/2/history`, 404, /no such card/);
    assert.deepEqual(await pluck(`/accounts/${chain.address(6)}/cards`, "name"), ["King", "Queen"]);
  });
});

describe("drops and levels", () => testRewards(chain));

describe("the OpenAPI document", () => testOpenApi(chain, running));

describe("status and health", () => {
  it("tells how far the chain and the index are", async () => {
    await running.caughtUp();
    const { number, hash, timestamp } = await chain.client.getBlock();
    const { chainTime, indexVersion, ...status } = await getJson("/status");
    const blocks = { chainBlock: Number(number), chainHash: hash, indexedBlock: Number(number) };
    assert.deepEqual(status, { chainId: 31337, factory: chain.deployment.factory, ...blocks });
    assert.ok(chainTime >= timestamp);
    assert.equal(indexVersion, (await running.index.progress()).version);
  });

  it("is healthy, having compared itself with the chain", async () => {
    await running.until(async () => (await running.index.audit()).block);
    const { comparedBlock, ...health } = await getJson("/health");
    assert.deepEqual(health, { state: "ok", blocksBehind: 0, sponsor: { state: "off" } });
    assert.ok(comparedBlock > chain.deployment.startBlock);
  });

  it("tells which part is down, while lists answer 503", async () => {
    await running.stop();
    assert.equal((await getJson("/status")).indexedBlock, null);
    await assertRefused("/health", 503, /index is down/);
    await assertRefused("/collections", 503, /index is not answering/);
    assert.deepEqual((await getJson(`/collections/${chosen}/levels`)).steps, []);

    await chain.stop();
    assert.equal((await getJson("/status")).chainBlock, null);
    await assertRefused("/health", 503, /RPC endpoint/);
    await assertRefused(
      `/collections/${chosen}/holders`,
      503,
      /^The chain's RPC endpoint isn't answering\.$/,
    );
    await assertAllUnavailable();
  });
});
