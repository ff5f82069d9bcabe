import assert from "node:assert/strict";
import { after, test } from "node:test";
import { toHex } from "viem";
import { relay } from "#lib/site/relay.ts";
import { startChain } from "../support/chain.ts";
import { startServer } from "../support/proxy.ts";

const chain = await startChain();
after(() => chain.stop());

const ask = (method, params, url = chain.rpcUrl) => relay(url, { id: 7, method, params });

test("a read is passed on, and so is a node's refusal", async () => {
  assert.deepEqual((await ask("eth_chainId")).body, { jsonrpc: "2.0", id: 7, result: "0x7a69" });
  assert.equal((await ask("eth_getTransactionReceipt", [`0x${"1".repeat(64)}`])).body.result, null);
  assert.match((await ask("eth_call", [{ data: "0x5f5ffd" }])).body.error.message, /revert/);
});

test("a node's controls, its accounts, batches and log scans are not", async () => {
  const before = await chain.client.getBlockNumber();
  const from = chain.address(1);
  assert.equal((await ask("anvil_mine")).body.error.code, -32601);
  assert.equal((await ask("eth_sendTransaction", [{ from, to: from }])).body.error.code, -32601);
  assert.equal((await relay(chain.rpcUrl, [{ id: 1, method: "anvil_mine" }])).status, 400);
  assert.equal(await chain.client.getBlockNumber(), before);

  const logs = (toBlock) => ask("eth_getLogs", [{ fromBlock: "0x0", toBlock }]);
  assert.deepEqual((await logs("0x0")).body.result, []);
  assert.equal((await logs("0x64")).body.error.code, -32602);
  assert.equal((await logs("latest")).body.error.code, -32602);
});

test("overrides are refused, and gas is lowered to what the largest picture needs", async (context) => {
  const seen = [];
  const endpoint = await startServer((_, body) => {
    seen.push(JSON.parse(body).params);
    return Response.json({ result: "0x" });
  });
  context.after(endpoint.stop);
  const to = chain.address(1);

  for (const method of ["eth_call", "eth_estimateGas", "kaia_estimateComputationCost"]) {
    for (const params of [
      [{ to }, "latest", { [to]: { code: "0x5b5f56" } }],
      [{ to }, "latest", null, { gasLimit: "0xffffffffff" }],
      [{ to, gas: 1e12 }],
      [{ to, Gas: "0xffffffffff" }],
      [],
    ]) {
      assert.equal((await ask(method, params, endpoint.url)).body.error.code, -32602);
    }
  }
  assert.deepEqual(seen, []);

  await ask("eth_call", [{ to }], endpoint.url);
  await ask("eth_call", [{ to, gas: toHex(90e6) }, "pending", null], endpoint.url);
  await ask("eth_estimateGas", [{ to, gas: toHex(2n ** 50n) }], endpoint.url);
  assert.deepEqual(seen, [
    [{ to }],
    [{ to, gas: toHex(90e6) }, "pending"],
    [{ to, gas: toHex(100e6) }],
  ]);
});

test("an endpoint's secrets reach it, and never the browser", async () => {
  const seen = [];
  const endpoint = await startServer(({ url, headers }) => {
    seen.push(headers.authorization);
    return Response.json({ error: { code: -32000, message: `Over quota: ${url}` } });
  });
  const url = `${endpoint.url.replace("//", "//club:pa%24%24word@")}/v3/secretkey123`;

  assert.equal((await ask("eth_chainId", [], url)).body.error.message, "Over quota: /v3/…");
  assert.deepEqual(seen, [`Basic ${btoa("club:pa$$word")}`]);

  await endpoint.stop();
  const unreachable = await ask("eth_chainId", [], url);
  assert.equal(unreachable.status, 502);
  assert.doesNotMatch(JSON.stringify(unreachable), /secretkey|127\.0/);
});

test("an endpoint's bare address never reaches the browser", async (context) => {
  const endpoint = await startServer(() =>
    Response.json({ error: { code: -32000, message: "127.0.0.1 is overloaded" } }),
  );
  context.after(endpoint.stop);
  assert.equal((await ask("eth_chainId", [], endpoint.url)).body.error.message, "… is overloaded");
});
