import assert from "node:assert/strict";
import { rm } from "node:fs/promises";
import { after, describe, it } from "node:test";
import type { Address } from "viem";
import { readChainHead } from "#lib/chain/clock.ts";
import { LOCAL_CHAIN_ID } from "#lib/chain/local.ts";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { readSavedState } from "#runtime/chain/saved-chain.ts";
import { readDemoLink } from "#runtime/demo/link.ts";
import { readDeployment } from "#runtime/deploy/record.ts";
import { makeTemporaryFolder } from "../support/chain.ts";
import { runCli } from "../support/cli.ts";
import { eventually, startLocalKeepsake } from "../support/keepsake.ts";
import { skipDays } from "../support/transactions.ts";

const dataDir = await makeTemporaryFolder();
let site = await startLocalKeepsake(dataDir);

after(async () => {
  await site.stop();
  await rm(dataDir, { recursive: true });
});

async function list<Item>(path: string): Promise<Item[]> {
  await site.indexed();
  return (await site.get<{ items: Item[] }>(`/api/v1${path}`)).items;
}

async function create(name: string): Promise<void> {
  const created = await runCli(["create", "--name", name, "--symbol", "X", "--data-dir", dataDir]);
  assert.equal(created.exitCode, 0, created.stderr);
}

async function isAnythingListening(): Promise<boolean> {
  const answers = await Promise.allSettled([fetch(site.url), fetch(site.chain.rpcUrl)]);
  return answers.some(({ status }) => status === "fulfilled");
}

const daysAhead = async (): Promise<number> =>
  Math.round(((await readChainHead(site.chain.client)).time - Date.now() / 1000) / SECONDS_PER_DAY);

// One data folder's life, in order.
describe("keepsake start", () => {
  it("seeds a demo with a year of history, and leaves the clock at today", async () => {
    const [demo] = await list<{ address: Address }>("/collections");
    const cards = await list<{ owner: Address; heldSince: number }>(
      `/collections/${demo?.address}/cards?limit=100`,
    );
    const days = cards.map(({ heldSince }) => (Date.now() / 1000 - heldSince) / SECONDS_PER_DAY);

    assert.ok(cards.length >= 36);
    assert.equal(new Set(cards.map(({ owner }) => owner)).size, 6);
    assert.equal(Math.floor(Math.max(...days)), 365);
    assert.ok(Math.min(...days) < 2);
    assert.equal(Math.abs(await daysAhead()), 0);
  });

  it("names localhost, serves at 127.0.0.1 too, and has a fee payer and a link to try", async () => {
    assert.equal(new URL(site.url).hostname, "localhost");
    assert.ok((await fetch(site.url.replace("localhost", "127.0.0.1"))).ok);
    const { sponsor } = await site.get<{ sponsor: { state: string } }>("/api/v1/health");
    assert.equal(sponsor.state, "ready");
    const deployment = await readDeployment(dataDir, LOCAL_CHAIN_ID);
    assert.match(await readDemoLink(site.chain.client, deployment, site.url), /\/drops\/1#v1\./);
  });

  it("refuses a second start on its data folder", async () => {
    const second = await runCli(["start", "--data-dir", dataDir]);
    assert.equal(second.exitCode, 1);
    assert.match(second.stderr, /already running .* Stop it, or choose another --data-dir\.$/);
    assert.ok(second.stderr.includes(site.url));
  });

  it("stops everything at Ctrl-C, and keeps the last block and the skipped days", async () => {
    await create("Before Ctrl-C");
    await skipDays(site.chain, 30);
    const last = await site.chain.client.getBlock();

    assert.equal((await site.stop("SIGINT")).exitCode, 0);
    assert.equal(await isAnythingListening(), false);

    site = await startLocalKeepsake(dataDir);
    assert.equal((await site.chain.client.getBlock()).hash, last.hash);
    assert.equal(await daysAhead(), 30);
  });

  it("leaves no process after kill -9, and resumes from what it had saved", async () => {
    await create("Before the kill");
    const last = await site.chain.client.getBlockNumber();
    await eventually(async () => {
      const state = JSON.parse(`${await readSavedState(dataDir)}`);
      return BigInt(state.best_block_number) >= last;
    });

    await site.stop("SIGKILL");
    await eventually(async () => !(await isAnythingListening()));

    site = await startLocalKeepsake(dataDir);
    const names = (await list<{ name: string }>("/collections")).map(({ name }) => name);
    assert.deepEqual(names.sort(), ["Before Ctrl-C", "Before the kill", "Harbour Lights Club"]);
  });
});
