import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { after, test } from "node:test";
import proxyAddress from "proxy-addr";
import { createPublicClient } from "viem";
import { isHeldBack } from "#lib/site/patience.ts";
import { patientHttp } from "#lib/site/patient-http.ts";
import { fetchSponsor } from "#lib/site/sponsor/client.ts";
import { waitUntil } from "#runtime/process/wait-until.ts";
import { clientOf } from "../../server/gate/client-of.ts";
import { FOR_EACH_MEMBER, Gate } from "../../server/gate/gate.ts";
import { CLIENTS_IN_ALL, Limit, WINDOW_SECONDS } from "../../server/gate/limit.ts";
import { behindGate } from "../../server/gate/serve.ts";
import { startChain } from "../support/chain.ts";
import { startProxy } from "../support/proxy.ts";

const chain = await startChain();
after(() => chain.stop());

const CHAIN_ID = JSON.stringify({ id: 1, method: "eth_chainId" });
const ROUTES = {
  relay: ["/api/rpc", { method: "POST", body: CHAIN_ID }],
  ens: ["/api/ens?name=a..b"],
  payments: ["/api/sponsor/payments", { method: "POST", body: "{}" }],
  sponsor: ["/api/sponsor"],
  news: ["/api/news?topic=none"],
};

/** A site for a room of one. */
async function startSite(context, trustedProxies = []) {
  const relayed = [];
  const endpoint = await startProxy(chain.rpcUrl, (body, forward) => {
    relayed.push(body);
    return forward();
  });
  const site = { rpcUrl: endpoint.url, ensRpcUrl: endpoint.url };
  const gate = new Gate({ roomSize: 1, trustedProxies });
  const tabs = { size: 0, add: (stream) => stream.flushHeaders() };
  const server = createServer(
    behindGate({ gate, site, tabs }, (_, response) => response.end("A page")),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  context.after(endpoint.stop);
  context.after(() => server.close().closeAllConnections());

  const url = `http://127.0.0.1:${server.address().port}`;
  const ask = (door, headers) => fetch(url + ROUTES[door][0], { ...ROUTES[door][1], headers });
  async function useUp(door) {
    for (let n = 0; n < FOR_EACH_MEMBER[door]; n++) assert.notEqual((await ask(door)).status, 429);
  }
  return { url, ask, useUp, relayed };
}

const stopClock = ({ mock }) => mock.timers.enable({ apis: ["Date"], now: Date.now() });

test("each route has a limit of its own, which ends when Retry-After says", async (context) => {
  stopClock(context);
  const { url, ask, useUp, relayed } = await startSite(context);
  for (const door of Object.keys(ROUTES)) {
    await useUp(door);
    const { status, headers } = await ask(door);
    assert.deepEqual([status, headers.get("retry-after")], [429, `${WINDOW_SECONDS}`]);
  }
  assert.equal(relayed.length, FOR_EACH_MEMBER.relay);
  assert.equal(await (await fetch(url)).text(), "A page");

  context.mock.timers.tick(WINDOW_SECONDS * 1000);
  assert.equal((await (await ask("relay")).json()).result, "0x7a69");
});

test("a client holds no more streams than its limit, however slowly it opens them", async (context) => {
  stopClock(context);
  const { url } = await startSite(context);
  async function open() {
    context.mock.timers.tick(WINDOW_SECONDS * 1000);
    return fetch(`${url}/api/news?topic=site`);
  }
  const streams = [];
  for (let n = 0; n < FOR_EACH_MEMBER.news; n++) streams.push(await open());
  assert.deepEqual(new Set(streams.map(({ status }) => status)), new Set([200]));
  assert.equal((await open()).status, 429);

  await streams[0].body.cancel();
  await waitUntil(async () => (await open()).ok, AbortSignal.timeout(60_000));
});

test("a forwarded address counts only from a named proxy, and all have one limit", async (context) => {
  stopClock(context);
  async function statuses(proxies) {
    const { ask } = await startSite(context, proxies);
    const seen = [];
    for (const n of [1, 1, 2, 3, 4]) {
      seen.push((await ask("ens", { "x-forwarded-for": `192.0.2.${n}` })).status);
    }
    return seen;
  }
  assert.deepEqual(await statuses([]), [200, 429, 429, 429, 429]);
  assert.deepEqual(await statuses(["10.0.0.0/8"]), [200, 429, 429, 429, 429]);
  assert.deepEqual(await statuses(["loopback"]), [200, 429, 200, 200, 429]);
});

test("a client is an IPv4 address or an IPv6 network, however it is written", () => {
  const trust = proxyAddress.compile("10.0.0.1");
  const from = (forwarded) =>
    clientOf(
      { socket: { remoteAddress: "::ffff:10.0.0.1" }, headers: { "x-forwarded-for": forwarded } },
      trust,
    );
  for (const text of ["192.0.2.1:5000", "::ffff:c000:201", "198.51.100.9, 192.0.2.1"]) {
    assert.equal(from(text), "192.0.2.1");
  }
  for (const text of ["2001:DB8:0:ff:1:2:3:4", "[2001:db8::2]:5000", "2001:db8::"]) {
    assert.equal(from(text), from("2001:db8::1"));
  }
  assert.notEqual(from("2001:db8:0:100::1"), from("2001:db8::1"));
  assert.equal(from("unknown"), "10.0.0.1");
});

test("a flood of addresses takes no more memory than the limit in all", async (context) => {
  stopClock(context);
  const limit = new Limit(5);
  for (let n = 0; n < 1000; n++) await limit.take(`client ${n}`);
  assert.equal(limit.clients, 5 * CLIENTS_IN_ALL);
});

test("other sites' pages are refused, and the site's own and wallets are not", async (context) => {
  const { url, ask, relayed } = await startSite(context);
  for (const headers of [
    { origin: "https://other.example", "sec-fetch-site": "cross-site" },
    { origin: "https://blog.club.example", "sec-fetch-site": "same-site" },
    { "sec-fetch-site": "cross-site" },
    { origin: "http://other.example" },
    { origin: "null" },
  ]) {
    for (const door of Object.keys(ROUTES)) assert.equal((await ask(door, headers)).status, 403);
  }
  assert.deepEqual(relayed, []);

  const firefox = { origin: "moz-extension://8ecf6143", "sec-fetch-site": "cross-site" };
  for (const headers of [
    { origin: "https://club.example", "sec-fetch-site": "same-origin" },
    { origin: url },
    { origin: "http://club.example", "x-forwarded-host": "club.example" },
    { origin: "chrome-extension://abcdef", "sec-fetch-site": "none" },
    firefox,
    {},
  ]) {
    assert.equal((await ask("relay", headers)).status, 200);
  }
  const { status, headers } = await fetch(`${url}/api/rpc`, {
    method: "OPTIONS",
    headers: firefox,
  });
  const allowed = ["origin", "headers"].map((what) => headers.get(`access-control-allow-${what}`));
  assert.deepEqual([status, ...allowed], [204, "*", "*"]);
});

test("the relay takes the largest transaction, and nothing much larger", async (context) => {
  const { url, relayed } = await startSite(context);
  function call(bytes) {
    const params = [{ to: chain.address(1), data: `0x${"00".repeat(bytes)}` }];
    const body = JSON.stringify({ id: 1, method: "eth_call", params });
    return fetch(`${url}/api/rpc`, { method: "POST", body });
  }
  assert.equal((await (await call(131_072)).json()).result, "0x");
  assert.equal((await call(500_000)).status, 413);
  assert.equal(relayed.length, 1);
});

test("a page that is turned away waits, and then goes on", async (context) => {
  stopClock(context);
  const { url, useUp } = await startSite(context);
  await useUp("relay");
  await useUp("sponsor");
  context.mock.timers.tick(WINDOW_SECONDS * 1000 - 500);

  // The window ends once both have been refused.
  const refused = new Set();
  let wasHeldBack = false;
  const realFetch = fetch;
  context.mock.method(globalThis, "fetch", async (asked, init) => {
    wasHeldBack ||= isHeldBack();
    const response = await realFetch(asked, init);
    if (response.status === 429 && refused.add(asked).size === 2) context.mock.timers.tick(500);
    return response;
  });

  assert.equal(isHeldBack(), false);
  const transport = patientHttp(`${url}/api/rpc`, { retryCount: 0 });
  const answers = [createPublicClient({ transport }).getChainId(), fetchSponsor(url)];
  assert.deepEqual(await Promise.all(answers), [31_337, { state: "off" }]);
  assert.deepEqual([refused.size, wasHeldBack], [2, true]);
});
