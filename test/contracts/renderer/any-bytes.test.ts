import assert from "node:assert/strict";
import { isUtf8 } from "node:buffer";
import { describe, it } from "node:test";
import * as fc from "fast-check";
import { parsePicture } from "../../collection/art/renderer.ts";
import { deployRenderer } from "./deploy.ts";

const renderer = await deployRenderer();
const SEED = 721;

const MARKUP = ['"', "'", "\\", "<", "&", "]]>", "<!--", "</text><script>", '","admin":"', "&#0;"];
const FORBIDDEN_IN_XML = ["\0", "\x0b", "\x1f", "\ufffe", "\uffff"];
/** Overlong, a surrogate, too large, cut short, and a stray continuation. */
const BAD_UTF8 = ["c0bc", "e080bc", "f08080bc", "eda080", "f4908080", "f09f98", "e282", "c3", "80"];

const piece = fc.oneof(
  fc.uint8Array({ maxLength: 12 }),
  fc.string({ unit: "binary", maxLength: 6 }).map((text) => Buffer.from(text)),
  fc.constantFrom(...MARKUP, ...FORBIDDEN_IN_XML).map((text) => Buffer.from(text)),
  fc.constantFrom(...BAD_UTF8).map((hex) => Buffer.from(hex, "hex")),
);

function bytes(limit: number): fc.Arbitrary<Buffer> {
  return fc
    .array(piece, { maxLength: 24, size: "max" })
    .map((pieces) => Buffer.concat(pieces).subarray(0, limit));
}

/** The rule, restated on Node's validator: each byte outside a valid sequence becomes "?". */
function repaired(text: Buffer): string {
  if (text.length === 0) return "";
  const size = [1, 2, 3, 4].find((length) => isUtf8(text.subarray(0, length)));
  return (size ? text.toString("utf8", 0, size) : "?") + repaired(text.subarray(size ?? 1));
}

function printable(text: string): string {
  return [...text]
    .map((character) => (character < " " ? " " : character.replace(/[\ufffe\uffff]/, "\ufffd")))
    .join("");
}

const { outline: plainOutline } = await renderer.picture({ level: 10n });

describe("CardRenderer, given any bytes", () => {
  it("writes JSON with just the expected keys, and an SVG with no added element", async () => {
    const card = fc.record({
      collectionName: bytes(128),
      name: bytes(128).filter(({ length }) => length > 0),
      description: bytes(2_000).filter(({ length }) => length > 0),
      traits: fc.array(fc.tuple(bytes(64), bytes(128)), { maxLength: 3 }),
    });
    const property = fc.asyncProperty(card, async (sample) => {
      const { image, attributes, ...rest } = await renderer.metadata({ ...sample, level: 10n });
      const name = repaired(sample.name);
      assert.deepEqual(rest, { name, description: repaired(sample.description) });
      assert.deepEqual(
        attributes.slice(2),
        sample.traits.map(([key, value]) => ({
          trait_type: repaired(key),
          value: repaired(value),
        })),
      );

      const { outline, titleLines, heading = "" } = parsePicture(image);
      assert.deepEqual(outline, plainOutline);
      assert.equal(titleLines.join(""), printable(name));
      assert(printable(repaired(sample.collectionName)).startsWith(heading.replace(/…$/, "")));
    });
    await fc.assert(property, { seed: SEED, numRuns: 300 });
  });

  it("gives back a valid name exactly", async () => {
    const name = fc.string({ unit: "binary", minLength: 1, maxLength: 32, size: "max" });
    const property = fc.asyncProperty(name, async (name) => {
      assert.equal((await renderer.metadata({ name })).name, name);
    });
    await fc.assert(property, { seed: SEED, numRuns: 100 });
  });

  it("names an unnamed card after its collection, and keeps a URL as text", async () => {
    const property = fc.asyncProperty(bytes(128), bytes(512), async (collectionName, imageUrl) => {
      const metadata = await renderer.metadata({ name: "", collectionName, imageUrl });
      assert.deepEqual(Object.keys(metadata), ["image", "name", "description", "attributes"]);
      assert.equal(metadata.name, `${repaired(collectionName)} #7`);
      if (imageUrl.length > 0) assert.equal(metadata.image, repaired(imageUrl));
      const { titleLines } = await renderer.picture({ name: "", collectionName });
      assert.match(titleLines.join(""), / #7$/);
    });
    await fc.assert(property, { seed: SEED, numRuns: 50 });
  });

  it("describes a collection as safely", async () => {
    const texts = fc.tuple(bytes(128), bytes(32), bytes(2_000));
    const property = fc.asyncProperty(texts, async (sample) => {
      const { image = "", ...rest } = await renderer.collection(...sample, "");
      const [name = "", symbol, description] = sample.map(repaired);
      assert.deepEqual(rest, { name, symbol, description });
      assert.equal(parsePicture(image).titleLines.join(""), printable(name));
    });
    await fc.assert(property, { seed: SEED, numRuns: 50 });
  });
});
