import assert from "node:assert/strict";
import { after, test } from "node:test";
import { parseEventLogs, zeroHash } from "viem";
import { type BatchRow, decodeBatchMinted, encodeBatch } from "#lib/collection/batch.ts";
import { COLLECTION_LIMITS as LIMITS } from "#lib/base/limits.ts";
import { cardCollectionAbi as abi } from "#lib/chain/generated/card-collection.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";

const chain = await startDeployedChain();
after(() => chain.stop());

const NAMES = ["King", "", "\u{feff}marked", "将棋 🎉", "x".repeat(LIMITS.nameBytes), "King"];

for (const [storage, names] of [
  ["under their hashes", NAMES.slice(0, 3)],
  ["on a page", NAMES],
] as const) {
  test(`a batch's event lists the cards that were minted, with names stored ${storage}`, async () => {
    const address = await chain.newCollection();
    const rows = names.map((name, index): BatchRow => {
      return {
        recipient: chain.address(2 + (index % 2)),
        name,
        level: LIMITS.level - index,
        quantity: 2,
      };
    });
    const signer = chain.signer();
    const taken = await signer.writeContract({
      address,
      abi,
      functionName: "mintWithId",
      args: [chain.address(1), 1n],
    });
    await chain.client.waitForTransactionReceipt({ hash: taken });

    const hash = await signer.writeContract({
      address,
      abi,
      functionName: "mintBatch",
      args: [zeroHash, 0n, ...encodeBatch(rows), 0n],
    });
    const { logs } = await chain.client.waitForTransactionReceipt({ hash });

    const events = parseEventLogs({ abi, logs, eventName: "BatchMinted" });
    const expected = rows
      .flatMap((row) => [row, row])
      .map(({ recipient, name, level }, index) => {
        return { id: BigInt(index === 0 ? 0 : index + 1), owner: recipient, name, level };
      });
    assert.deepEqual(
      events.flatMap(({ args }) => decodeBatchMinted(args)),
      expected,
    );
    assert.deepEqual(
      parseEventLogs({ abi, logs, eventName: "Transfer" }).map(({ args }) => [args.id, args.to]),
      expected.map(({ id, owner }) => [id, owner]),
    );
  });
}

test("a value too large for its field is refused, not cut short", () => {
  const row = { recipient: chain.address(1), name: "King", level: 1, quantity: 1 };
  assert.throws(() => encodeBatch([{ ...row, level: LIMITS.level + 1 }]), /65536/);
  assert.throws(() => encodeBatch([{ ...row, quantity: -1 }]), /-1/);
  assert.throws(() => encodeBatch([{ ...row, name: "x".repeat(256) }]), /256/);
});
