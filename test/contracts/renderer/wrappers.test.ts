import assert from "node:assert/strict";
import { describe, it } from "node:test";
import * as fc from "fast-check";
import { network } from "hardhat";
import {
  concat,
  decodeAbiParameters,
  encodeAbiParameters,
  parseAbiParameters,
  toFunctionSelector,
  toHex,
} from "viem";
import { parsePicture, type Text, unwrap } from "../../collection/art/renderer.ts";

const { viem } = await network.create();
const client = await viem.getPublicClient();
const renderer = await viem.deployContract("PackRenderer");

function parse(uri: string) {
  const json = new TextDecoder("utf-8", { fatal: true }).decode(unwrap(uri, "application/json"));
  return JSON.parse(json);
}

async function metadata(collectionName: Text, packName: Text, cards: bigint) {
  const args = [toHex(collectionName), toHex(packName), cards] as const;
  const { data = "0x" } = await client.call({
    to: renderer.address,
    data: concat([
      toFunctionSelector("packURI(string,string,uint256)"),
      encodeAbiParameters(parseAbiParameters("bytes,bytes,uint256"), args),
    ]),
  });
  return parse(decodeAbiParameters([{ type: "string" }], data)[0]);
}

describe("a pack's metadata", () => {
  it("comes from `uri`, with the wrapper that a preview shows", async () => {
    const code = await viem.deployContract("CardCollection");
    const art = await viem.deployContract("CardRenderer");
    const cards = await viem.deployContract("CardFactory", [code.address, art.address]);
    const { result: collection } = await cards.simulate.createCollection(["Chess Club", "CHESS"]);
    await cards.write.createCollection(["Chess Club", "CHESS"]);
    const packsCode = await viem.deployContract("CardPacks", [renderer.address]);
    const factory = await viem.deployContract("CardPacksFactory", [packsCode.address]);
    await factory.write.createPacks([collection]);
    const packs = await viem.getContractAt(
      "CardPacks",
      (await factory.read.packsOf([collection]))[0],
    );
    await packs.write.definePack([0n, "Openings", 5n, [{ name: "Pawn", level: 1, weight: 1 }]]);

    const { image, ...rest } = parse(await packs.read.uri([0n]));
    assert.deepEqual(rest, {
      name: "Openings",
      description: "A sealed pack of 5 cards from Chess Club.",
      decimals: 0,
      attributes: [{ trait_type: "Cards", value: 5 }],
    });
    assert.equal(parse(await packs.read.contractURI()).name, "Chess Club");
    assert.equal(image, await renderer.read.preview(["Chess Club", "Openings", 5n]));
    const { monogram, heading, caption, titleLines } = parsePicture(image);
    assert.deepEqual(
      [monogram, heading, caption, titleLines],
      ["O", "Chess Club", "5 cards", ["Openings"]],
    );
  });

  it("has just its keys, and a wrapper with no added element, for any bytes", async () => {
    const plain = await metadata("Chess Club", "Single", 1n);
    assert.equal(parsePicture(plain.image).caption, "1 card");

    const piece = fc.oneof(
      fc.uint8Array({ minLength: 1, maxLength: 12 }),
      fc
        .constantFrom('"', "\\", "&", "</text><script>", '","admin":"', "\0", "\uffff", "🂡")
        .map((text) => Buffer.from(text)),
    );
    const name = fc
      .array(piece, { minLength: 1, maxLength: 24, size: "max" })
      .map((pieces) => Buffer.concat(pieces).subarray(0, 128));
    const property = fc.asyncProperty(name, name, async (collectionName, packName) => {
      const sample = await metadata(collectionName, packName, 100n);
      assert.deepEqual(Object.keys(sample), Object.keys(plain));
      assert.deepEqual(parsePicture(sample.image).outline, parsePicture(plain.image).outline);
    });
    await fc.assert(property, { seed: 1155, numRuns: 40 });
  });
});
