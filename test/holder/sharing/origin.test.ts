import assert from "node:assert/strict";
import { test } from "node:test";
import { readStartSettings } from "#cli/start/settings.ts";
import { originOf } from "#lib/site/origin.ts";

const origin = (headers: Record<string, string>) => originOf(new Headers(headers));

test("the origin is the one that the visitor asked for, through any proxies", () => {
  assert.equal(origin({ host: "192.0.2.7:3000" }), "http://192.0.2.7:3000");
  assert.equal(origin({ host: "[2001:db8::1]:3000" }), "http://[2001:db8::1]:3000");
  const proxied = {
    host: "127.0.0.1:3000",
    "x-forwarded-host": "cards.example:443, inner.example",
    "x-forwarded-proto": "https, http",
  };
  assert.equal(origin(proxied), "https://cards.example");
});

test("what is no host gives no origin", () => {
  for (const host of ["", "a@b.example", "a.example/path", '"><b>', "a.example:port"]) {
    assert.equal(origin({ host }), undefined, host);
  }
});

test("--site-url takes a site's address and nothing more", () => {
  const flags = { dataDir: "data", host: "127.0.0.1", port: 3000, chainPort: 8545, demo: true };
  const read = (siteUrl: string) => readStartSettings({ ...flags, siteUrl }).siteUrl;
  assert.equal(read("https://cards.example/"), "https://cards.example/");
  assert.throws(() => read("cards.example"), /--site-url must start with http/);
  assert.throws(() => read("https://example.org/cards"), /--site-url must be only a site's/);
});
