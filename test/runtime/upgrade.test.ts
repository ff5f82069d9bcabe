import assert from "node:assert/strict";
import { readFile, writeFile } from "node:fs/promises";
import { describe, it, type TestContext } from "node:test";
import { type Address, getContractAddress } from "viem";
import { LOCAL_CHAIN_ID } from "#lib/chain/local.ts";
import type { Deployment } from "#lib/site/settings.ts";
import { CONTRACT_NAMES } from "#runtime/deploy/contracts.ts";
import { deploy } from "#runtime/deploy/deploy.ts";
import { readDeployment, recordFile } from "#runtime/deploy/record.ts";
import { readRelease } from "../releases/fixture.ts";
import { runCli } from "../support/cli.ts";
import { accessDeployment } from "../support/deployed-chain.ts";
import { startReleasedChain } from "../support/released-chain.ts";
import { contractAt } from "../support/transactions.ts";

async function olderSite(test: TestContext) {
  const chain = await startReleasedChain(readRelease("v1"));
  test.after(chain.stop);
  const { client, dataDir } = chain;
  const file = recordFile(dataDir, LOCAL_CHAIN_ID);
  return {
    ...chain,
    readText: () => readFile(file, "utf8"),
    /** Puts a record of the first release's format in place of the site's. */
    leave: (contracts: object, pending?: object) =>
      writeFile(
        file,
        JSON.stringify({ version: 1, chainId: LOCAL_CHAIN_ID, startBlock: 0, contracts, pending }),
      ),
    upgrade: () => deploy({ client, signer: chain.signer(), dataDir }),
  };
}

describe("a site of the first release", () => {
  it("goes on with its own contracts until it agrees to new ones", async (test) => {
    const site = await olderSite(test);
    const { client, dataDir, deployment } = site;
    const text = await site.readText();
    const approve = () => Promise.reject(new Error("No."));
    await assert.rejects(deploy({ client, signer: site.signer(), dataDir, approve }), /No\./);

    assert.equal(await site.readText(), text);
    const none = { earlierFactories: [], earlierRenderers: [] };
    const { contracts, chainId, startBlock } = JSON.parse(text);
    assert.deepEqual(deployment, { chainId, startBlock, ...contracts, ...none });
    const collection = contractAt(site, await site.newCollection());
    assert.equal(await collection.read.renderer(), contracts.renderer);
  });

  it("is shown the cost, gains what is new, and keeps its levels and drops", async (test) => {
    const site = await olderSite(test);
    const { factory, renderer, levels, drops, startBlock } = site.deployment;
    const { stdout, stderr } = await runCli(["deploy", "--json", ...site.flags]);
    assert.match(stderr, /To deploy .*: CardRenderer, CardCollection, CardFactory.*\nIt will cost/);
    assert.doesNotMatch(stderr, /CardLevels|CardDrops/);

    const upgraded: Deployment = JSON.parse(stdout);
    const kept = { levels, drops, startBlock };
    const earlier = { earlierFactories: [factory], earlierRenderers: [renderer] };
    assert.partialDeepStrictEqual(upgraded, { ...kept, ...earlier });
    for (const name of CONTRACT_NAMES) assert.ok(upgraded[name], name);

    const created = await accessDeployment(site, upgraded).newCollection();
    const clone = await site.client.getCode({ address: created });
    assert.match(clone ?? "", new RegExp(`${upgraded.implementation?.slice(2)}`, "i"));
    assert.equal(await contractAt(site, created).read.renderer(), upgraded.renderer);
    assert.notEqual(upgraded.renderer, renderer);

    const head = await site.client.getBlockNumber();
    assert.deepEqual(await site.upgrade(), upgraded);
    assert.equal(await site.client.getBlockNumber(), head);
  });

  it("still runs on its old factory when the upgrade is cut short", async (test) => {
    const site = await olderSite(test);
    const { client, dataDir } = site;
    const progress = (line: string) => assert.doesNotMatch(line, /CardFactory/, "Cut.");
    await assert.rejects(deploy({ client, signer: site.signer(), dataDir, progress }), /Cut\./);

    const halfway = await readDeployment(dataDir, LOCAL_CHAIN_ID);
    assert.deepEqual([halfway.factory, halfway.earlierFactories], [site.deployment.factory, []]);
    assert.deepEqual((await site.upgrade()).earlierFactories, [site.deployment.factory]);
  });

  it("is upgraded again if the local chain was killed before it saved that", async (test) => {
    const site = await olderSite(test);
    const id = await site.controls.snapshot();
    const first = await site.upgrade();
    await site.controls.revert({ id });

    assert.deepEqual(await site.upgrade(), first);
    assert.ok(await site.client.getCode({ address: first.factory }));
  });
});

describe("a half-finished record of the first release", () => {
  const pending = (name: string, from: Address, nonce: number) => ({ name, from, nonce });

  it("finds the drops that were mined after its last word", async (test) => {
    const site = await olderSite(test);
    const { renderer, factory, levels, drops } = site.deployment;
    await site.leave({ renderer, factory, levels }, pending("drops", site.address(1), 3));
    await assert.rejects(readDeployment(site.dataDir, LOCAL_CHAIN_ID), /was cut short/);

    assert.partialDeepStrictEqual(await site.upgrade(), { drops, earlierFactories: [factory] });
  });

  for (const [name, nonce] of [
    ["renderer", 0],
    ["factory", 1],
  ] as const) {
    it(`doesn't take an old ${name} that was on its way for a new one`, async (test) => {
      const site = await olderSite(test);
      const [from, old] = [site.address(1), site.deployment[name]];
      assert.equal(getContractAddress({ from, nonce: BigInt(nonce) }), old);
      await site.leave({}, pending(name, from, nonce));
      assert.notEqual((await site.upgrade())[name], old);
    });
  }
});
