import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { test } from "node:test";
import { inflateRawSync } from "node:zlib";
import * as fc from "fast-check";
import { deflateSync } from "fflate";
import * as Base32 from "ox/Base32";
import { toHex } from "viem";
import { createSiweMessage, parseSiweMessage } from "viem/siwe";
import { entriesCsv } from "#lib/holder/door/entries.ts";
import { readPass, writePass } from "#lib/holder/door/pass.ts";
import { passMessage } from "#lib/holder/sign-in/pass-message.ts";
import { newAddress } from "../club.ts";

const terms = {
  origin: "https://cards.example.org:8443",
  chainId: 8453,
  collection: newAddress(),
  account: newAddress(),
  issuedAt: 1_800_000_000,
};
const signature = toHex(randomBytes(65));
const pass = writePass(terms, signature);
const wrap = (bytes: Uint8Array) => `KEEPSAKE1.${Base32.fromBytes(deflateSync(bytes))}`;

test("a pass's message is EIP-4361 as viem writes it, and lasts five minutes", () => {
  const parsed = parseSiweMessage(passMessage(terms));
  assert.equal(createSiweMessage(parsed), passMessage(terms));
  assert.equal(parsed.domain, "cards.example.org:8443");
  assert.equal(parsed.expirationTime - parsed.issuedAt, 300_000);
});

test("a pass reads back, also once a chat app has broken it into lines", () => {
  const expected = { message: passMessage(terms), signature };
  assert.deepEqual(readPass(pass), expected);
  assert.deepEqual(readPass(` ${pass.toLowerCase().replace(/.{60}/g, "$&\r\n")}`), expected);
});

test("nothing else reads as a pass, and nothing throws", () => {
  for (const text of ["", "https://example.org", "KEEPSAKE1.", pass.slice(0, -40)]) {
    assert.equal(readPass(text), undefined, text);
  }
  const withLines = writePass({ ...terms, origin: `${terms.origin}\nVersion: 1` }, signature);
  assert.equal(readPass(withLines), undefined);
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 600 }), (bytes) => !readPass(wrap(bytes))),
    { seed: 1 },
  );
});

test("a code that inflates to megabytes is refused, though it starts as a pass", () => {
  const padded = (zeros: number) => {
    const packed = Base32.toBytes(pass.slice("KEEPSAKE1.".length).toLowerCase());
    return wrap(Buffer.concat([inflateRawSync(packed), Buffer.alloc(zeros)]));
  };
  assert.equal(readPass(padded(32))?.signature, signature);
  assert.ok(padded(2_000_000).length < 4296);
  assert.equal(readPass(padded(2_000_000)), undefined);
});

test("a signature that fits no QR code is refused in words", () => {
  assert.throws(() => writePass(terms, toHex(randomBytes(3000))), /too long for a QR code/);
});

test("a card's name stays text in the exported list", () => {
  const { account } = terms;
  const entry = { at: 1_800_000_000, id: "7", name: "=1+1, x", level: 2, account, held: 172_900 };
  assert.equal(
    entriesCsv([entry]),
    `time,card,name,level,days_held,address\n2027-01-15T08:00:00Z,7,"'=1+1, x",2,2,${account}\n`,
  );
});
