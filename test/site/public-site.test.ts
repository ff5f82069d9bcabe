import assert from "node:assert/strict";
import { test } from "node:test";
import { contentSecurityPolicy } from "#lib/site/content-security-policy.ts";
import { toPublicSite } from "#lib/site/public-site.ts";

const settings = {
  deployment: { chainId: 1001 },
  rpcUrl: "https://rpc.example/secret",
  ensRpcUrl: "https://ens.example/secret",
  indexUrl: "http://127.0.0.1:1/secret",
  isLocalChain: false,
};

test("a browser learns the chain's name and currency, and no server URL", () => {
  const site = toPublicSite(settings);
  assert.match(site.chain.name, /Kairos/);
  assert.equal(site.chain.nativeCurrency.symbol, "KAIA");
  assert.doesNotMatch(JSON.stringify(site) + contentSecurityPolicy(settings, "n"), /secret|127\.0/);
});

test("wallets and the policy get the public URL where one is set", () => {
  const withPublic = { ...settings, publicRpcUrl: "http://public.example:8545/rpc" };
  assert.deepEqual(toPublicSite(withPublic).chain.rpcUrls.default.http, [withPublic.publicRpcUrl]);
  assert.match(
    contentSecurityPolicy(withPublic, "n"),
    /connect-src[^;]* http:\/\/public.example:8545/,
  );
});
