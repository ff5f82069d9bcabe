import assert from "node:assert/strict";
import { test } from "node:test";
import { EMPTY_DESIGN } from "#lib/collection/designs/design.ts";
import {
  parseDescription,
  parseImageUrl,
  parseTraits,
} from "#lib/collection/designs/parse-design.ts";
import { pictureTypeOf, toPicture } from "#lib/collection/designs/picture.ts";
import { setDesign } from "#lib/issuer/metadata/set-design.ts";
import { parseBaseUri, parseCardUri } from "#lib/issuer/metadata/parse-metadata-uri.ts";
import { setBaseUri } from "#lib/issuer/metadata/set-base-uri.ts";

test("a description is measured in bytes", () => {
  assert.equal(parseDescription(` ${"é".repeat(1_000)}\n`), "é".repeat(1_000));
  assert.throws(() => parseDescription("é".repeat(1_001)), /takes 2,002 bytes, and 2,000/);
});

test("an image's URL keeps its case, but for the scheme", () => {
  assert.equal(parseImageUrl(" IPFS://QmKing/Art.png "), "ipfs://QmKing/Art.png");
  assert.equal(parseImageUrl(" "), "");
  assert.throws(() => parseImageUrl("http://art.example/king.png"), /must begin with/);
  assert.throws(() => parseImageUrl("https://art.example/the king.png"), /space/);
  assert.throws(() => parseImageUrl("ar://"), /not complete/);
  assert.throws(() => parseImageUrl(`ar://${"a".repeat(508)}`), /513 bytes/);
});

test("only a card's own URI may hold its metadata", () => {
  const inline = 'data:application/json,{"name": "King"}';
  assert.equal(parseCardUri(inline), inline);
  assert.throws(() => parseBaseUri(inline), /must begin with/);
  assert.throws(() => parseCardUri("data:text/html,King"), /must begin with/);
  assert.throws(() => parseBaseUri(""), /Enter a URI/);
});

test("a base URI that lacks its slash gets a warning", () => {
  assert.match(String(setBaseUri("ipfs://QmCards").warnings), /slash/);
  assert.doesNotMatch(String(setBaseUri("ipfs://QmCards/").warnings), /slash/);
});

test("blank traits are left out, and half-filled ones refused", () => {
  const suit = { name: "Suit", value: "Hearts" };
  assert.deepEqual(parseTraits([{ name: " ", value: "" }, suit]), [suit]);
  assert.throws(() => parseTraits([{ ...suit, name: "" }]), /“Hearts” needs a name/);
  assert.throws(() => parseTraits([{ ...suit, value: "" }]), /“Suit” needs a value/);
  assert.throws(() => parseTraits([{ ...suit, name: "HELD SINCE" }]), /already/);
  assert.throws(() => parseTraits([{ ...suit, value: "♥".repeat(43) }]), /129 bytes/);
  assert.throws(() => parseTraits(Array(21).fill(suit)), /21 traits/);
});

test("a picture's type comes from its contents", () => {
  const typeOf = (start: string): string => pictureTypeOf(Buffer.from(start, "latin1"));
  assert.equal(typeOf("\x89PNG\r\n"), "image/png");
  assert.equal(typeOf("\xff\xd8\xff\xe0"), "image/jpeg");
  assert.equal(typeOf("RIFF\n\0\0\0WEBP"), "image/webp");
  assert.equal(typeOf('\xef\xbb\xbf<?xml version="1.0"?>\n<!-- a -->\n<svg>'), "image/svg+xml");
  for (const other of ["", "GIF89a", "<html><svg>", "<!DOCTYPE html><body><svg>"]) {
    assert.throws(() => typeOf(other), /not a PNG/);
  }
});

test("a picture may take 48,000 bytes and no more", () => {
  const file = (length: number): Buffer => Buffer.from("<svg>".padEnd(length));
  assert.equal(toPicture(file(48_000)).pictureType, "image/svg+xml");
  assert.throws(() => toPicture(file(48_001)), /48,001 bytes/);
});

test("a design that changes nothing is refused", () => {
  const design = { ...EMPTY_DESIGN, traits: [{ name: "Suit", value: "Hearts" }] };
  assert.throws(() => setDesign("King", EMPTY_DESIGN), /Add a description/);
  assert.throws(() => setDesign("King", design, structuredClone(design)), /saved already/);
  assert.match(String(setDesign("", design).effects), /Every card without a name.* gets 1 trait\./);
});
