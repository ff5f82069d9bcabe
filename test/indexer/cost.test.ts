import assert from "node:assert/strict";
import { after, test } from "node:test";
import * as fc from "fast-check";
import { toHex } from "viem";
import { kairos } from "viem/chains";
import { hostedEndpoint } from "../../indexer/hosted-endpoint.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { assertIndexEqualsChain } from "./chain-truth.ts";
import { startMeteredEndpoint } from "./metered-endpoint.ts";
import { randomHistory } from "./random-history.ts";
import { startIndex } from "./start-index.ts";

const chain = await startDeployedChain({ chainId: kairos.id });
after(() => chain.stop());

/** A collection with a past of its own, and then a quiet time. */
async function addClub(seed, quietBlocks) {
  const address = await chain.newCollection();
  const history = randomHistory(chain, address, seed);
  await history.play(15);
  await chain.controls.mine({ blocks: quietBlocks });
  return { address, history };
}

const clubs = [await addClub(1, 30), await addClub(2, 450)];
await clubs[0].history.play(15);
await chain.controls.mine({ blocks: 480 });

async function meter(context, cap) {
  const endpoint = await startMeteredEndpoint(chain.rpcUrl, cap);
  context.after(endpoint.stop);
  return endpoint;
}

test("under a cap of 10 blocks, a rebuild goes through the past about once", async (context) => {
  const { url, counts } = await meter(context, 10);
  const running = await startIndex(chain, { isLocalChain: false, rpcUrl: url });
  context.after(running.stop);
  await running.caughtUp();

  const blocks = Number(await chain.client.getBlockNumber()) - chain.deployment.startBlock;
  const asked = counts.get("eth_getLogs");
  context.diagnostic(`${asked} eth_getLogs for ${blocks} blocks`);
  // Ponder takes the last 30 blocks, which aren't final, one by one.
  assert.ok(asked <= 1.3 * (blocks / 10) + 30);
  for (const { address, history } of clubs) {
    await assertIndexEqualsChain(chain, running, address, history.ids);
  }
});

test("logs that are read once for many are those that the node gives each", async (context) => {
  const addresses = [chain.deployment.factory, ...clubs.map(({ address }) => address)];
  const all = await chain.client.getLogs({ address: addresses, fromBlock: 0n });
  const topics = [...new Set(all.map(({ topics }) => topics[0]))];
  const filters = fc
    .record({
      address: fc.oneof(fc.constantFrom(...addresses), fc.subarray(addresses, { minLength: 1 })),
      topic: fc.oneof(fc.constantFrom(null, ...topics), fc.subarray(topics, { minLength: 1 })),
      from: fc.nat(90),
      more: fc.nat(60),
    })
    .map(({ address, topic, from, more }) => {
      return { address, topics: [topic], fromBlock: toHex(from), toBlock: toHex(from + more) };
    });

  for (const cap of [1, 7, Infinity]) {
    const { request } = hostedEndpoint((await meter(context, cap)).url)({});
    const sample = await fc.sample(filters, { seed: 16, numRuns: 150, unbiased: true });
    const asked = sample.map((filter) => ({ method: "eth_getLogs", params: [filter] }));
    const expected = await Promise.all(asked.map((body) => chain.client.request(body)));
    assert.ok(expected.flat().length > 100);
    assert.deepEqual(await Promise.all(asked.map((body) => request(body))), expected);
  }
});

test("the head is asked for once in an interval, and anew after a failure", async (context) => {
  let now = 0;
  context.mock.method(performance, "now", () => now);
  const { url, counts } = await meter(context);
  const { request } = hostedEndpoint(url, 4000)({});
  const poll = () => request({ method: "eth_getBlockByNumber", params: ["latest", true] });
  for (; now < 12_000; now += 1000) await poll();
  assert.equal(counts.get("eth_getBlockByNumber"), 3);

  const { number } = await poll();
  await chain.controls.mine({ blocks: 1 });
  assert.equal((await poll()).number, number);
  await assert.rejects(
    request({ method: "eth_getLogs", params: [{ blockHash: toHex(1, { size: 32 }) }] }),
  );
  assert.equal(Number((await poll()).number), Number(number) + 1);
});
