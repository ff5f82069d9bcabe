import assert from "node:assert/strict";
import { test } from "node:test";
import { reveal } from "#lib/rewards/packs/reveal.ts";
import { deploy } from "#runtime/deploy/deploy.ts";
import { startIndex } from "../../indexer/start-index.ts";
import { readReleases } from "../../releases/fixture.ts";
import { startReleasedChain } from "../../support/released-chain.ts";
import { sendAll } from "../../support/transactions.ts";
import { studioOf } from "./studio.ts";

test("a collection of the first release has packs, once `deploy` has run", async (t) => {
  const [release] = readReleases();
  const chain = await startReleasedChain(release);
  t.after(() => chain.stop());
  const { client, signer, dataDir } = chain;
  const collection = await chain.newCollection();

  async function listPacks(deployment) {
    const { index, caughtUp, stop } = await startIndex({ ...chain, deployment });
    try {
      await caughtUp();
      return (await index.packs({ collection })).items.map(({ name, opened }) => [name, opened]);
    } finally {
      await stop();
    }
  }

  assert.deepEqual(await listPacks(chain.deployment), []);
  const deployment = await deploy({ client, signer: signer(), dataDir });

  const studio = studioOf({ ...chain, deployment }, collection);
  const pack = await studio.define();
  await studio.give(pack, chain.address(2));
  const send = (plan) => sendAll(chain, plan, 2);
  await reveal(client, await studio.open(pack, 2), { send, pollMs: 10, patienceMs: 0 });
  assert.equal(await studio.read.balanceOf([chain.address(2)]), 5n);
  assert.deepEqual(await listPacks(deployment), [["Booster", 1]]);
});
