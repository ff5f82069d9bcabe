import assert from "node:assert/strict";
import { after, test } from "node:test";
import {
  type Abi,
  type AbiParameter,
  encodeErrorResult,
  encodeFunctionData,
  type Hex,
  zeroHash,
} from "viem";
import { COLLECTION_LIMITS as LIMITS } from "#lib/base/limits.ts";
import { decodeRevert, explainRevert } from "#lib/chain/errors/explain-revert.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { cardCollectionAbi as abi } from "#lib/chain/generated/card-collection.ts";
import { cardFactoryAbi } from "#lib/chain/generated/card-factory.ts";
import { operatorRegistryAbi } from "#lib/chain/generated/operator-registry.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";

const chain = await startDeployedChain();
const collection = await chain.newCollection();
after(() => chain.stop());

function sampleOf({ type }: AbiParameter): unknown {
  return { address: collection, bytes32: zeroHash, string: "text" }[type] ?? 7n;
}

function refusalOf(data: Hex): Promise<string> {
  return chain.client
    .call({ account: chain.signer().account, to: collection, data })
    .then(() => "accepted", explainError);
}

test("every error of the collection, the factory and the registry has a sentence", () => {
  const everything: Abi = [...abi, ...cardFactoryAbi, ...operatorRegistryAbi];
  for (const error of everything.filter((item) => item.type === "error")) {
    const revert = decodeRevert(
      encodeErrorResult({ abi: [error], args: error.inputs.map(sampleOf) }),
    );
    assert.equal(revert?.name, error.name);
    assert.match(revert.sentence, /^[A-Z0].*\.$/);
    assert.doesNotMatch(revert.sentence, /undefined|NaN/);
  }
});

test("an unknown or empty revert is still a sentence", () => {
  assert.equal(explainRevert("0x12345678"), "A contract refused, with the error 0x12345678.");
  assert.equal(explainRevert("0x"), "The contract refused, and gave no reason.");
});

test("a refusal on the chain names the offending value", async () => {
  const args = ["é".repeat(65), chain.address(2)] as const;
  assert.match(
    await refusalOf(encodeFunctionData({ abi, functionName: "mintCard", args })),
    /^That name takes 130 bytes, and at most 128 fit\./,
  );
});

test("the app's limits on a design are the contract's", async () => {
  const blank = {
    description: "",
    traits: [],
    imageUrl: "",
    pictureType: "",
    picture: "0x",
  } as const;
  const text = (length: number): string => "ar://".padEnd(length, "x");
  const cases = [
    [LIMITS.descriptionBytes, (size: number) => ({ description: text(size) })],
    [LIMITS.imageUrlBytes, (size: number) => ({ imageUrl: text(size) })],
    [LIMITS.traits, (size: number) => ({ traits: Array(size).fill({ name: "a", value: "b" }) })],
    [LIMITS.traitNameBytes, (size: number) => ({ traits: [{ name: text(size), value: "" }] })],
    [LIMITS.traitValueBytes, (size: number) => ({ traits: [{ name: "", value: text(size) }] })],
    [
      LIMITS.pictureBytes,
      (size: number) => ({ pictureType: "image/png", picture: `0x${"ab".repeat(size)}` as const }),
    ],
  ] as const;

  for (const [limit, fields] of cases) {
    const tryWith = (size: number): Promise<string> =>
      refusalOf(
        encodeFunctionData({
          abi,
          functionName: "setDesign",
          args: ["King", { ...blank, ...fields(size) }],
        }),
      );
    assert.equal(await tryWith(limit), "accepted");
    assert.match(await tryWith(limit + 1), /at most/);
  }
});
