import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { decodeMetadata, toMetadata } from "#lib/collection/cards/metadata.ts";
import { browserUrl } from "#lib/collection/cards/outside.ts";

test("any JSON at all becomes text", () => {
  const value = fc.jsonValue();
  const attribute = fc.record({ trait_type: value, value, display_type: fc.constant("date") });
  const shaped = fc.record({
    name: value,
    image: value,
    attributes: fc.array(fc.oneof(attribute, value)),
  });
  fc.assert(
    fc.property(fc.oneof(value, shaped), (json) => {
      const { name = "", image = "", attributes } = toMetadata(json);
      const texts = [name, image, ...attributes.flatMap(({ name, value }) => [name, value])];
      const dates = attributes
        .filter(({ isDate }) => isDate)
        .map(({ value }) => new Date(value * 1000));
      return texts.every((text) => typeof text === "string") && dates.every((date) => !isNaN(date));
    }),
    { seed: 6806 },
  );
});

test("only a data URI is decoded", async () => {
  assert.equal((await decodeMetadata('data:application/json,{"name":"König"}')).name, "König");
  assert.equal(await decodeMetadata("data:application/json,{"), undefined);
  assert.equal(await decodeMetadata("ipfs://cid/1"), undefined);
});

test("a browser is sent to gateways, and to no scheme that runs code", () => {
  assert.equal(browserUrl("ipfs://ipfs/cid/1.png"), "https://ipfs.io/ipfs/cid/1.png");
  assert.equal(browserUrl("ar://id"), "https://arweave.net/id");
  assert.equal(browserUrl("javascript:alert(1)"), undefined);
});
