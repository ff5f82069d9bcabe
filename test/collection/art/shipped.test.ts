/** The bytecode that is deployed. After a wanted change, run with `--test-update-snapshots`. */
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { encodeFunctionData, type Hex, keccak256, maxUint256, size, toHex } from "viem";
import { COLLECTION_LIMITS as LIMITS } from "#lib/base/limits.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { type Design, EMPTY_DESIGN } from "#lib/collection/designs/design.ts";
import { estimatePictureGas } from "#lib/collection/designs/picture-cost.ts";
import { toPicture } from "#lib/collection/designs/picture.ts";
import { cardCollectionAbi as abi } from "#lib/chain/generated/card-collection.ts";
import { issuerOf } from "../../issuer/settings/issuer.ts";
import { startDeployedChain } from "../../support/deployed-chain.ts";
import { HARD_NAMES } from "./names.ts";
import { callData, Renderer } from "./renderer.ts";

const chain = await startDeployedChain();
after(() => chain.stop());
const { client, deployment } = chain;
const renderer = new Renderer(client, deployment.renderer);

/** `piece` as often as it fits in `bytes`. */
const fill = (piece: string, bytes: number): string =>
  piece.repeat(Math.floor(bytes / Buffer.byteLength(piece)));

/** From a receipt, so with the 21,000 that every transaction pays. */
async function gasOf(to: Hex, data: Hex): Promise<number> {
  const hash = await chain.signer().sendTransaction({ to, data, gas: 16_777_216n });
  const { status, gasUsed } = await client.waitForTransactionReceipt({ hash });
  assert.equal(status, "success");
  return Number(gasUsed);
}

const tokenUri = (id: bigint): Hex =>
  encodeFunctionData({ abi, functionName: "tokenURI", args: [id] });

test("the renderer fits in a contract", async () => {
  const code = await client.getCode({ address: deployment.renderer });
  assert(code && size(code) <= 24_576);
});

test("a card's picture stays as it is", async (t) => {
  const { markup } = await renderer.picture({ name: "King" });
  const file = `${import.meta.dirname}/king.svg`;
  t.assert.fileSnapshot(markup, file, { serializers: [String] });
});

test("every finish, and its gas, stays as it is", async (t) => {
  const rows = [];
  for (const name of ["King", "", HARD_NAMES[0]]) {
    for (const level of [1n, 2n, 3n, 5n, 10n]) {
      const picture = keccak256(toHex(await renderer.preview({ name, level }))).slice(0, 18);
      const gas = await gasOf(deployment.renderer, callData("tokenURI", { name, level }));
      rows.push(`${name?.slice(0, 19)} at level ${level}: ${picture}, ${gas} gas`);
    }
  }
  t.assert.snapshot(rows);
});

test("drawn art takes at most 600,000 gas, with the dearest names", async (t) => {
  const costs = [];
  // What is dearest to escape in XML and in JSON, to decode, and to shorten.
  const pieces = ['"', "\x01", "\u06d6", "\u0301", '\u0301"'];
  // And the same behind all the punctuation that a monogram passes over.
  const marks = "؟".repeat(6);
  const names = pieces.flatMap((piece) => [
    fill(piece, LIMITS.nameBytes),
    `${marks}${fill(piece, LIMITS.nameBytes - 14)}؟`,
  ]);
  for (const name of names) {
    const collection = await chain.newCollection({ name });
    const calls = [
      collectionCall("mintCard", [name, chain.address(2)]),
      collectionCall("mintWithId", [chain.address(2), maxUint256]),
      ...[0n, maxUint256].map((id) => collectionCall("setLevel", [id, BigInt(LIMITS.level)])),
    ];
    await gasOf(collection, collectionCall("multicall", [calls]));
    for (const id of [0n, maxUint256]) costs.push(await gasOf(collection, tokenUri(id)));
  }
  t.diagnostic(`dearest: ${Math.max(...costs)}`);
  assert(Math.max(...costs) <= 600_000, costs.join());
});

test("the largest design takes at most 16 million gas, with the dearest text", async (t) => {
  const dear = (bytes: number): string => fill("\x01", bytes - 2) + "é";
  const name = fill('"', LIMITS.nameBytes);
  const trait = { name: dear(LIMITS.traitNameBytes), value: dear(LIMITS.traitValueBytes) };
  const design = {
    description: dear(LIMITS.descriptionBytes),
    traits: Array.from({ length: LIMITS.traits }, () => trait),
    imageUrl: "",
    pictureType: "image/svg+xml",
    picture: toHex(Buffer.alloc(LIMITS.pictureBytes, "picture")),
  };
  const { collection, send } = issuerOf(chain, await chain.newCollection({ name }));
  const calls = [
    collectionCall("mintCard", [name, chain.address(2)]),
    collectionCall("setDesign", [name, design]),
  ];
  await send({ calls: calls.map((data) => ({ to: collection, data })) });

  const gas = await gasOf(collection, tokenUri(0n));
  t.diagnostic(`largest: ${gas}`);
  assert(gas <= 16_000_000);
});

test("the gas of the longest plain description stays as it is", async (t) => {
  const collection = await chain.newCollection();
  const design = { ...EMPTY_DESIGN, description: fill("A card. ", LIMITS.descriptionBytes) };
  await gasOf(collection, collectionCall("mintCard", ["King", chain.address(2)]));
  await gasOf(collection, collectionCall("setDesign", ["King", design]));

  const gas = await gasOf(collection, tokenUri(0n));
  // Rounded, so that a small change to the collection leaves the renderer's snapshot alone.
  t.assert.snapshot(Math.round(gas / 25_000) * 25_000);
});

test("the cost shown for a picture is within 5% of what it adds", async () => {
  const collection = await chain.newCollection();
  const costOf = (name: string, design: Design): Promise<number> =>
    gasOf(collection, collectionCall("setDesign", [name, design]));
  const plain = await costOf("Plain", { ...EMPTY_DESIGN, description: "Plain" });

  for (const length of [2_000, LIMITS.pictureBytes]) {
    const picture = toPicture(Buffer.alloc(length, `<svg> ${length}`));
    const added =
      (await costOf(`${length}`, { ...EMPTY_DESIGN, ...picture, description: `${length}` })) -
      plain;
    const shown = Number(await estimatePictureGas(client, picture));
    assert(Math.abs(shown - added) < added * 0.05, `${shown} shown, ${added} added`);
  }
});
