import assert from "node:assert/strict";
import { copyFile, readFile, rm, writeFile } from "node:fs/promises";
import { after, describe, it } from "node:test";
import { gzipSync } from "node:zlib";
import { demoAccounts } from "#lib/chain/local.ts";
import type { Anvil } from "#runtime/chain/anvil.ts";
import { type LocalChainOptions, startLocalChain } from "#runtime/chain/local-chain.ts";
import { findFreePort } from "#runtime/process/ports.ts";
import { chainFiles, readSavedState, saveChain } from "#runtime/chain/saved-chain.ts";
import { makeTemporaryFolder, startChain } from "../support/chain.ts";

const dataDir = await makeTemporaryFolder();
const files = chainFiles(dataDir);
after(() => rm(dataDir, { recursive: true }));

async function start(
  prepare: LocalChainOptions["prepare"] = async () => undefined,
): Promise<Anvil> {
  const { signal } = new AbortController();
  const port = await findFreePort();
  return startLocalChain({ dataDir, port, genesisTime: 1e9, prepare, log: assert.fail, signal });
}

describe("the local chain", () => {
  it("saves nothing of a first start that fails halfway", async () => {
    await assert.rejects(
      start(() => Promise.reject(new Error("halfway"))),
      /halfway/,
    );
    assert.equal(await readSavedState(dataDir), undefined);

    await (await start(({ controls }) => controls.mine({ blocks: 3 }))).stop();
  });

  const damages: Record<string, (good: Buffer) => Buffer> = {
    empty: () => Buffer.alloc(0),
    "cut short": (good) => good.subarray(0, good.length / 2),
    "wrong in one byte": (good) => Buffer.from(good.map((byte, at) => (at === 999 ? ~byte : byte))),
    "not a chain": () => gzipSync('{"accounts":7}'),
  };
  for (const [damage, spoil] of Object.entries(damages)) {
    it(`refuses a state that is ${damage}, and changes no file`, async () => {
      const backup = await readFile(files.backup);
      const spoiled = spoil(backup);
      await writeFile(files.state, spoiled);

      await assert.rejects(start(), /is damaged, and nothing was changed\. To go back/);
      assert.deepEqual(await readFile(files.state), spoiled);
      assert.deepEqual(await readFile(files.backup), backup);
    });
  }

  it("doesn't begin afresh over its backup when the state is missing", async () => {
    await rm(files.state);
    await assert.rejects(start(), /is missing/);
  });

  it("starts again from the backup", async (test) => {
    await copyFile(files.backup, files.state);
    const chain = await start();
    test.after(chain.stop);
    assert.equal(await chain.controls.getBlockNumber(), 3n);
  });

  it("saves only whole blocks while transactions pour in", async (test) => {
    const chain = await startChain();
    test.after(chain.stop);
    const { address } = demoAccounts[0];
    let isPouring = true;
    const pouring = (async () => {
      // Each waits for its receipt, so one that a save left unmined would fail the test.
      while (isPouring) await chain.signer().sendTransactionSync({ to: address, gas: 21_000n });
    })();

    try {
      for (let round = 0; round < 15; round++) {
        await saveChain(chain.controls, chain.dataDir);
        const state = JSON.parse(`${await readSavedState(chain.dataDir)}`);
        assert.equal(state.accounts[address.toLowerCase()].nonce, state.transactions.length);
      }
    } finally {
      isPouring = false;
      await pouring;
    }
  });
});
