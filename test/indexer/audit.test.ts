import assert from "node:assert/strict";
import { after, describe, it, mock } from "node:test";
import { createPublicClient, http } from "viem";
import { Auditor } from "../../indexer/audit/auditor.ts";
import { findDifferences, type Sample } from "../../indexer/audit/compare.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { startProxy } from "../support/proxy.ts";
import { readTrueCards } from "./chain-truth.ts";
import { actionsOn } from "./collection-actions.ts";

const chain = await startDeployedChain();
const collection = await chain.newCollection();
const { mint } = actionsOn(chain, collection);
await mint("King", 2);

let requests = 0;
let isPruned = false;
const endpoint = await startProxy(chain.rpcUrl, (body, forward) => {
  requests++;
  const error = { code: -32000, message: "missing trie node" };
  return isPruned ? Response.json({ jsonrpc: "2.0", id: JSON.parse(body).id, error }) : forward();
});
const client = createPublicClient({ transport: http(endpoint.url, { retryCount: 0 }) });
after(() => endpoint.stop().then(chain.stop));

/** What a faultless index would have at the chain's last block. */
async function trueSample(): Promise<Sample> {
  const { number, timestamp, hash: version } = await chain.client.getBlock();
  const cards = await readTrueCards(chain, collection, [0n, 1n, 2n, 3n, 4n, 5n, 6n]);
  return {
    block: Number(number),
    time: Number(timestamp),
    factories: [{ address: chain.deployment.factory, collections: 1 }],
    collections: [{ address: collection, version, totalSupply: cards.length }],
    cards: cards.map((card) => ({ ...card, collection, version })),
  };
}

function lackingACard(sample: Sample): Sample {
  const [row] = sample.collections;
  return { ...sample, collections: [{ ...row, totalSupply: row.totalSupply - 1 }] };
}

/** Each call is a look at a stand-in index that holds `sample`, and gives the differences that count. */
function startAudit(): (sample: Sample) => Promise<string[]> {
  let held: Sample;
  const auditor = new Auditor(client, async () => ({ ...held, advance: mock.fn() }));
  return async (sample) => {
    held = sample;
    await auditor.look();
    return auditor.audit.differences;
  };
}

describe("findDifferences", () => {
  it("asks about the indexed block, in one request", async () => {
    const sample = await trueSample();
    await mint("Later", 2);
    requests = 0;
    assert.deepEqual(await findDifferences(client, sample), []);
    assert.equal(requests, 1);
  });

  it("names each kind of difference", async () => {
    const sample = await trueSample();
    const [[factory], [row], [card]] = [sample.factories, sample.collections, sample.cards];
    const stranger = chain.address(6);
    const faults: [Partial<Sample>, RegExp][] = [
      [{ factories: [{ ...factory, collections: 0 }] }, /more collections than the 0 in the index/],
      [lackingACard(sample), /a supply of 2 on the chain, and 1 in the index/],
      [{ collections: [{ ...row, address: stranger }] }, /^The collection \w+ is not on the chain/],
      [{ cards: [{ ...card, id: "99" }] }, /^Card 99 of \w+ is not on the chain/],
      [{ cards: [{ ...card, owner: stranger }] }, /another owner/],
      [{ cards: [{ ...card, level: 2 }] }, /another level/],
      [{ cards: [{ ...card, holder: stranger }] }, /another clock/],
      [{ cards: [{ ...card, heldSince: 1 }] }, /another clock/],
    ];
    for (const [fault, words] of faults) {
      const found = await findDifferences(client, { ...sample, ...fault });
      assert.equal(found.length, 1);
      assert.match(found[0].words, words);
    }
  });

  it("finds none, but fails, where the endpoint has lost the block's state", async (test) => {
    test.after(() => (isPruned = false));
    isPruned = true;
    await assert.rejects(findDifferences(client, await trueSample()), /missing trie node/);
  });
});

describe("the auditor", () => {
  it("reports a difference that lasts while the chain goes on, until it is gone", async () => {
    const look = startAudit();
    const damaged = lackingACard(await trueSample());
    assert.deepEqual(await look(damaged), []);

    await mint("Lost too", 2);
    const { block, time } = await trueSample();
    assert.match((await look({ ...damaged, block, time }))[0], /supply of 3 on the chain, and 1/);
    assert.deepEqual(await look(await trueSample()), []);
  });

  it("waits while the index is on a fork whose last block has another time", async () => {
    const look = startAudit();
    const sample = lackingACard(await trueSample());
    const orphaned = { ...sample, time: sample.time - 1 };
    assert.deepEqual([await look(orphaned), await look(orphaned)], [[], []]);
  });

  it("raises no alarm when each look falls into a reorganisation that keeps the times", async () => {
    const look = startAudit();
    const before = await trueSample();
    const next = { block: before.block + 1, time: before.time + 1000 };
    for (const name of ["One fork", "Another", "A third"]) {
      const fork = await chain.controls.snapshot();
      await chain.controls.setNextBlockTimestamp({ timestamp: BigInt(next.time) });
      await mint(name, 2);
      const stale = { ...before, ...next };
      assert.equal((await findDifferences(client, stale)).length, 1);
      assert.deepEqual(await look(stale), []);
      await chain.controls.revert({ id: fork });
    }
  });

  it("raises none when the index has moved on to another difference", async () => {
    const look = startAudit();
    await look(lackingACard(await trueSample()));
    await mint("Next", 2);
    assert.deepEqual(await look(lackingACard(await trueSample())), []);
  });
});
