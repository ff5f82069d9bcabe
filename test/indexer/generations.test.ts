import assert from "node:assert/strict";
import { rm } from "node:fs/promises";
import { after, before, describe, it } from "node:test";
import type { Address } from "viem";
import { localChain } from "#lib/chain/local.ts";
import { checkGate } from "#lib/rewards/snapshots/check-gate.ts";
import { factoriesOf } from "#lib/site/settings.ts";
import { startLocalChain } from "#runtime/chain/local-chain.ts";
import { deploy } from "#runtime/deploy/deploy.ts";
import { readDeployment } from "#runtime/deploy/record.ts";
import { findFreePort } from "#runtime/process/ports.ts";
import { findDifferences } from "../../indexer/audit/compare.ts";
import { copyDataFolder, readRelease } from "../releases/fixture.ts";
import { accessChain, makeTemporaryFolder } from "../support/chain.ts";
import { accessDeployment } from "../support/deployed-chain.ts";
import { contractAt, skipDays } from "../support/transactions.ts";
import { actionsOn } from "./collection-actions.ts";
import { startIndex } from "./start-index.ts";

const release = readRelease("v1");
const dataDir = await makeTemporaryFolder();
await copyDataFolder(release, dataDir);
const anvil = await startLocalChain({
  dataDir,
  port: await findFreePort(),
  genesisTime: 0,
  prepare: () => Promise.resolve(),
  log: console.error,
  signal: new AbortController().signal,
});
const chain = accessChain(localChain, anvil.rpcUrl, dataDir);
const { client } = chain;
const released = accessDeployment(chain, await readDeployment(dataDir, localChain.id));
const upgraded = accessDeployment(chain, await deploy({ client, signer: chain.signer(), dataDir }));

const running = await startIndex({ ...chain, ...upgraded });
const { index, caughtUp } = running;
after(async () => {
  await running.stop();
  await anvil.stop();
  await rm(dataDir, { recursive: true });
});

// A is minted each card, B and C are strangers, and V and W are on the whitelist at first.
const PEOPLE = { A: 2, B: 3, C: 4, V: 5, W: 6 };
const ann = chain.address(PEOPLE.A);

/** Where a card goes, and whether it then counts for A. "-W" and "+W" change the whitelist. */
const STORIES = {
  "W V": true,
  "W B": false,
  "W B V": false,
  "W B V W": false,
  "W B W A": true,
  "W B V A W": true,
  "W -W": false,
  "W -W +W": true,
  "W -W V": false,
  "W B +B": true,
  "W B V C +C": false,
};

for (const [generation, site] of Object.entries({ first: released, second: upgraded })) {
  describe(`a collection of the ${generation} generation`, () => {
    let collection: Address;
    const moments: { name: string; at: number; counts: boolean }[] = [];
    before(async () => (collection = await site.newCollection()));

    async function play(story: string): Promise<bigint> {
      const { mint, transfer, whitelist } = actionsOn(chain, collection);
      const { read } = contractAt(chain, collection);
      for (const [who, number] of Object.entries(PEOPLE))
        await whitelist(number, "VW".includes(who));
      const id = await read.totalMinted();
      await mint(story, PEOPLE.A);
      let owner = PEOPLE.A;
      for (const step of story.split(" ")) {
        if (step.length > 1) await whitelist(PEOPLE[step[1]], step[0] === "+");
        else await transfer(id, owner, (owner = PEOPLE[step]));
      }
      await skipDays(chain, 1);
      await caughtUp();
      return id;
    }

    for (const [name, counts] of Object.entries(STORIES)) {
      it(`${counts ? "counts" : "doesn't count"} a card after A ${name}`, async () => {
        const id = await play(name);
        const now = Number((await client.getBlock()).timestamp);
        moments.push({ name, at: now, counts });
        await skipDays(chain, 1);

        const gate = { collection, account: ann, name, minDays: 1 };
        const { items: mine } = await index.accountCards({ account: ann, limit: 1000 });
        const answers = {
          card: (await index.card({ collection, id: String(id) }))?.counts,
          snapshot: (await index.holders({ collection, name, now }))?.totalCards === 1,
          counting: (await index.countingCards(gate))?.items.length === 1,
          account: mine.some((card) => card.collection === collection && card.name === name),
          gate: (await checkGate({ chain: client, index }, gate))?.qualifies,
        };
        for (const [where, answer] of Object.entries(answers)) assert.equal(answer, counts, where);

        const [holder, , countsOnChain] = await contractAt(chain, collection).read.holdingOf([id]);
        assert.equal(holder, ann);
        if (site === upgraded) assert.equal(countsOnChain, counts);
      });
    }

    it("remembers each of those moments", async () => {
      for (const { name, at, counts } of moments) {
        const snapshot = await index.holders({ collection, name, at, now: 2 ** 32 });
        assert.equal(snapshot?.totalCards, Number(counts), name);
      }
    });

    it("keeps the gate shut on a card that strayed in blocks the index has not read", async () => {
      const id = await play("V");
      const gate = { collection, account: ann, name: "V", minDays: 0 };
      const [candidates, block] = [await index.countingCards(gate), await index.indexedBlock()];
      const stale = { countingCards: async () => candidates, indexedBlock: async () => block };
      const sources = { chain: client, index: { ...index, ...stale } };
      await skipDays(chain, 1);
      assert.equal((await checkGate(sources, gate))?.qualifies, true);

      const { transfer } = actionsOn(chain, collection);
      await transfer(id, PEOPLE.V, PEOPLE.B);
      await transfer(id, PEOPLE.B, PEOPLE.V);
      assert.equal((await checkGate(sources, gate))?.qualifies, false);
    });
  });
}

describe("an upgraded site", () => {
  it("lists the collections that it had before", async () => {
    const { collection } = release.club;
    const supply = await contractAt(chain, collection).read.totalSupply();
    assert.equal((await index.cards({ collection }))?.total, Number(supply));
  });

  it("would notice a missing collection of either factory", async () => {
    await caughtUp();
    const { items } = await index.collections({});
    const [first, second] = factoriesOf(upgraded.deployment);
    const block = await index.indexedBlock();
    for (const missing of [0, 1]) {
      const factories = [
        { address: first, collections: items.length - 1 - missing },
        { address: second, collections: 1 - missing },
      ];
      const sample = { block, time: 0, factories, collections: [], cards: [] };
      assert.equal((await findDifferences(client, sample)).length, 2 * missing);
    }
  });
});
