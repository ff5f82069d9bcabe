import assert from "node:assert/strict";
import { test } from "node:test";
import { maxUint256 } from "viem";
import { parseCap } from "#lib/issuer/settings/actions/set-cap.ts";
import { parseCodeSource } from "#lib/issuer/settings/code-hash.ts";
import {
  parseCardId,
  parseCardName,
  parseCopies,
  parseLevel,
} from "#lib/issuer/settings/parse-inputs.ts";
import { parsePercent, percentOf } from "#lib/issuer/settings/percent.ts";
import { refusalFor } from "#lib/issuer/settings/roles.ts";

test("every rate survives being shown as a percentage and typed back", () => {
  for (let rate = 0; rate <= 10_000; rate++) assert.equal(parsePercent(percentOf(rate)), rate);
});

test("a percentage may have a sign, a decimal comma or no leading zero", () => {
  assert.deepEqual([" 2.5 %", "2,5", ".07", "5."].map(parsePercent), [250, 250, 7, 500]);
});

test("a percentage is refused rather than rounded or guessed at", () => {
  assert.throws(() => parsePercent("2.555"), /two decimals/);
  assert.throws(() => parsePercent("1,000"), /two decimals/);
  assert.throws(() => parsePercent("100.01"), /more than 100%/);
  for (const text of ["", "-1", "1e1", "five", "1.2.3"]) {
    assert.throws(() => parsePercent(text), /from 0 to 100/);
  }
});

test("a name is measured in bytes", () => {
  assert.equal(parseCardName(` ${"👑".repeat(32)} `), "👑".repeat(32));
  assert.throws(() => parseCardName(`${"👑".repeat(32)}!`), /129 bytes/);
});

test("ids, levels and copies keep to their ranges", () => {
  assert.deepEqual(["#7", "0", `${maxUint256}`].map(parseCardId), [7n, 0n, maxUint256]);
  assert.throws(() => parseCardId(`${maxUint256 + 1n}`), /too large/);
  assert.equal(parseLevel("65,535"), 65_535);
  for (const text of ["0", "65536"]) assert.throws(() => parseLevel(text), /1 to 65,535/);
  for (const text of ["", "1,5", "1.0", "0x10"]) assert.throws(() => parseLevel(text), /whole/);
  assert.throws(() => parseCopies("301"), /Spreadsheet/);
});

test("a cap lies between the cards minted and the cap before it", () => {
  const supply = { totalMinted: 3n, maxSupply: 10n };
  assert.equal(parseCap("3", supply), 3n);
  assert.throws(() => parseCap("2", supply), /3 cards minted/);
  assert.throws(() => parseCap("10", supply), /only fall/);
  assert.throws(() => parseCap("0", { totalMinted: 0n, maxSupply: undefined }), /at least 1/);
});

test("code is named by its hash or by a contract", () => {
  const [codeHash, contract] = [`0x${"ab".repeat(32)}`, `0x${"12".repeat(20)}`];
  assert.deepEqual(parseCodeSource(codeHash.toUpperCase()), { codeHash });
  assert.deepEqual(parseCodeSource(contract), { contract });
  assert.throws(() => parseCodeSource(codeHash.slice(0, -1)), /64 characters/);
  assert.throws(() => parseCodeSource(contract.slice(0, -1)), /40 characters/);
});

test("owning and minting are separate roles", () => {
  const owner = { isConnected: true, hasOwner: true, isOwner: true, isMinter: false };
  const minter = { ...owner, isOwner: false, isMinter: true };
  assert.equal(refusalFor("owner", owner), undefined);
  assert.match(refusalFor("minter", owner) ?? "", /add yourself/);
  assert.equal(refusalFor("minter", { ...minter, hasOwner: false }), undefined);
  assert.match(refusalFor("owner", minter) ?? "", /Only the collection's owner/);
});
