import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import type { Address } from "viem";
import { kairos } from "viem/chains";
import { demoAccounts } from "#lib/chain/local.ts";
import { createIndexClient } from "#lib/site/index/client.ts";
import { assertIndexEqualsChain } from "../indexer/chain-truth.ts";
import { actionsOn } from "../indexer/collection-actions.ts";
import { randomHistory } from "../indexer/random-history.ts";
import { startChain } from "../support/chain.ts";
import { runCli } from "../support/cli.ts";
import { eventually, type RunningKeepsake, startKeepsake } from "../support/keepsake.ts";
import { findPostgres, startPostgres } from "../support/postgres.ts";
import { SECRET, startHostedEndpoint } from "./hosted-endpoint.ts";

const INDEX_SECRET = "the-index-has-its-own";

const chain = await startChain({ chainId: kairos.id });
const endpoint = await startHostedEndpoint(chain.rpcUrl);
const indexEndpoint = await startHostedEndpoint(chain.rpcUrl);
const programs = findPostgres();
const postgres = programs ? await startPostgres(programs) : undefined;
const flags = ["--rpc-url", endpoint.url, "--data-dir", chain.dataDir];
const env = { KEEPSAKE_PRIVATE_KEY: demoAccounts[0].privateKey };
const printed: string[] = [];
const running: RunningKeepsake[] = [];

async function keepsake<Result>(...args: string[]): Promise<Result> {
  const { exitCode, stdout, stderr } = await runCli([...args, "--json", ...flags], { env });
  assert.equal(exitCode, 0, stderr);
  printed.push(stdout, stderr);
  return JSON.parse(stdout);
}

async function start(args: string[], DATABASE_URL = ""): Promise<RunningKeepsake> {
  const part = await startKeepsake([...args, ...flags], { env: { DATABASE_URL } });
  running.push(part);
  return part;
}

const useTimedBlocks = (): Promise<void> => chain.controls.setIntervalMining({ interval: 1 });

after(async () => {
  await Promise.all(running.map((part) => part.stop()));
  await Promise.all([endpoint.stop(), indexEndpoint.stop()]);
  await Promise.all([chain.stop(), postgres?.stop()]);
});

const database = postgres ? "PostgreSQL" : "PGlite";

describe(`a chain with Kairos's id and timed blocks, behind a bad endpoint, on ${database}`, () => {
  let collection: Address;
  let ids: bigint[];
  let indexer: RunningKeepsake;
  let apps: [RunningKeepsake, RunningKeepsake];

  before(async () => {
    await useTimedBlocks();
    await keepsake("deploy", "--yes");
    ({ collection } = await keepsake<{ collection: Address }>(
      "create",
      "--name=Club",
      "--symbol=C",
    ));

    // The past is mined at once, and is long enough to need many capped requests.
    await chain.controls.setAutomine(true);
    const history = randomHistory(chain, collection, 1001);
    await history.play(50);
    await chain.controls.mine({ blocks: 70 });
    ids = history.ids;
    await useTimedBlocks();

    const own = ["--index-rpc-url", indexEndpoint.url.replace(SECRET, INDEX_SECRET)];
    indexer = await start(["--index-only", ...own, "--index-interval", "2"], postgres?.url);
    const appFlags = ["--index-url", indexer.url];
    apps = await Promise.all([start(appFlags), start(appFlags)]);
  });

  function assertIndexIsRight(): Promise<void> {
    const index = createIndexClient(indexer.url);
    async function caughtUp(): Promise<void> {
      const head = await chain.client.getBlockNumber();
      await eventually(async () => (await index.indexedBlock()) >= head);
    }
    return assertIndexEqualsChain(chain, { index, caughtUp }, collection, ids);
  }

  const names = async (app: RunningKeepsake): Promise<string[]> =>
    (
      await app.get<{ items: { name: string }[] }>(
        `/api/v1/collections/${collection}/cards?limit=999`,
      )
    ).items.map(({ name }) => name);

  it("is indexed in full", async () => {
    await assertIndexIsRight();
    for (const [fault, count] of Object.entries(indexEndpoint.counts)) assert.ok(count > 0, fault);
    assert.equal(endpoint.counts.capped, 0);
  });

  it("is followed through a reorganisation, by every app on the index", async () => {
    const { mint } = actionsOn(chain, collection);
    // Timed blocks would make the fork as deep as the machine is slow, and at last final.
    await chain.controls.setAutomine(true);
    const forkPoint = await chain.client.getBlockNumber();
    await mint("Orphaned", 2);
    await chain.controls.mine({ blocks: 2 });
    await eventually(async () => (await names(apps[0])).includes("Orphaned"));

    const depth = Number((await chain.client.getBlockNumber()) - forkPoint);
    await chain.controls.request<{
      Method: "anvil_reorg";
      Parameters: [number, []];
      ReturnType: null;
    }>({
      method: "anvil_reorg",
      params: [depth, []],
    });
    await useTimedBlocks();
    await mint("Canonical", 3);

    ids.push(BigInt(ids.filter((id) => id < 2n ** 64n).length));
    await assertIndexIsRight();
    for (const app of apps) {
      const listed = await names(app);
      assert.deepEqual([listed.includes("Orphaned"), listed.includes("Canonical")], [false, true]);
    }
  });

  it("has no time control and no demo accounts", async () => {
    const skip = await fetch(`${apps[0].url}/api/local/skip-ahead`, { method: "POST" });
    assert.equal(skip.status, 404);
    assert.doesNotMatch(await (await fetch(apps[0].url)).text(), /Demo account|Skip ahead/i);
  });

  it("keeps the endpoint's key out of pages, answers and logs, even when it is down", async () => {
    const card = `/collections/${collection}/cards/0`;
    async function visit(): Promise<void> {
      for (const path of ["/", card, "/api/v1/status", "/api/v1/health"]) {
        const response = await fetch(apps[0].url + path);
        printed.push(JSON.stringify([...response.headers]), await response.text());
      }
    }
    await visit();
    await Promise.all([endpoint.stop(), indexEndpoint.stop()]);
    await visit();
    for (const part of running) printed.push((await part.stop()).output);

    assert.ok(printed.some((text) => text.includes("Kairos")));
    assert.deepEqual(
      printed.filter((text) => text.includes(SECRET) || text.includes(INDEX_SECRET)),
      [],
    );
  });
});
