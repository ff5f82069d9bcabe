import assert from "node:assert/strict";
import { after, test } from "node:test";
import { encodeAbiParameters, namehash, parseAbiParameters, zeroAddress } from "viem";
import { demoAccount } from "#lib/chain/local.ts";
import { resolveEns } from "#lib/chain/resolve-ens.ts";
import { startServer } from "../support/proxy.ts";

const { address } = demoAccount(2);

// Answers as Ethereum's universal resolver does, for one name.
const endpoint = await startServer((_, body) => {
  const { id, method, params } = JSON.parse(body);
  if (method === "eth_chainId") return Response.json({ id, result: "0x1" });
  const isKnown = params[0].data.includes(namehash("club.eth").slice(2));
  const record = encodeAbiParameters([{ type: "address" }], [isKnown ? address : zeroAddress]);
  const result = encodeAbiParameters(parseAbiParameters("bytes, address"), [record, zeroAddress]);
  return Response.json({ id, result });
});
after(() => endpoint.stop());

test("a name resolves in any letter case", async () => {
  assert.deepEqual(await resolveEns(endpoint.url, "Club.ETH"), { address });
});

test("an unknown name and an invalid one each get their cause", async () => {
  assert.match((await resolveEns(endpoint.url, "other.eth")).problem, /no address for other\.eth/);
  assert.match((await resolveEns(endpoint.url, "a_b!.eth")).problem, /nor a valid ENS name/);
});

test("a failing endpoint is not taken for an unknown name", async (context) => {
  const failing = await startServer(() => new Response("", { status: 401 }));
  context.after(() => failing.stop());
  assert.match((await resolveEns(failing.url, "club.eth")).problem, /couldn't be looked up/);
});
