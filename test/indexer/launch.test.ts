import assert from "node:assert/strict";
import { mkdir, readdir, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { after, describe, it } from "node:test";
import { type Address, zeroAddress } from "viem";
import { prepareIndexer } from "#runtime/index/launch.ts";
import { findFreePort } from "#runtime/process/ports.ts";
import { startChain } from "../support/chain.ts";

const chain = await startChain();
after(chain.stop);

const { dataDir, rpcUrl } = chain;
const root = join(dataDir, "root");
await mkdir(root);

const contracts = {
  factory: zeroAddress,
  renderer: zeroAddress,
  levels: zeroAddress,
  drops: zeroAddress,
  earlierRenderers: [],
};

interface Changes {
  isLocalChain?: boolean;
  databaseUrl?: string;
  mayRebuild?: boolean;
  newFactory?: Address;
}

async function prepare({ isLocalChain = false, newFactory, ...options }: Changes = {}) {
  const factories = newFactory
    ? { factory: newFactory, earlierFactories: [zeroAddress] }
    : { earlierFactories: [] };
  const deployment = { chainId: 1001, startBlock: 0, ...contracts, ...factories };
  const settings = { deployment, rpcUrl, indexUrl: "http://127.0.0.1:1", isLocalChain };
  const { args, env } = await prepareIndexer({ settings, root, dataDir, ...options });
  return { schema: args.at(-1), folder: env.KEEPSAKE_PGLITE, note: env.KEEPSAKE_DAMAGE_NOTE };
}

const stored = () => readdir(join(dataDir, "index"));

describe("prepareIndexer", () => {
  it("names another schema after an upgrade, in the database that has the chain's logs", async () => {
    await writeFile(join(root, "ponder.schema.ts"), "// one");
    const before = await prepare();
    await writeFile(join(root, "ponder-env.d.ts"), "// Ponder writes this as it starts");
    assert.deepEqual(await prepare(), before);

    await writeFile(join(root, "ponder.schema.ts"), "// two");
    const upgraded = await prepare();
    assert.notEqual(upgraded.schema, before.schema);
    assert.equal(upgraded.folder, before.folder);
  });

  it("keeps the index of a real chain, and never that of the local one", async () => {
    await mkdir((await prepare()).folder, { recursive: true });
    await prepare();
    assert.equal((await stored()).length, 1);
    await prepare({ isLocalChain: true });
    assert.deepEqual(await stored(), []);
  });

  it("removes the index of the first release, and that of a site's earlier factories", async () => {
    const { folder } = await prepare();
    const released = folder.replace(/_[0-9a-f]{8}$/, "");
    assert.match(basename(released), /^keepsake_04d60556_[0-9a-f]{8}$/);
    await Promise.all([mkdir(released), mkdir(folder)]);
    await prepare();
    assert.deepEqual(await stored(), [basename(folder)]);

    assert.notEqual((await prepare({ newFactory: chain.address(1) })).folder, folder);
    assert.deepEqual(await stored(), []);
  });

  it("removes an index that was noted as damaged, once, and only if it may", async () => {
    const { folder, note } = await prepare();
    await Promise.all([mkdir(folder), writeFile(note, "")]);
    await prepare({ mayRebuild: false });
    assert.equal((await stored()).length, 2);
    await prepare();
    assert.deepEqual(await stored(), []);
  });

  it("says that the database can't be reached, without its password", async () => {
    const databaseUrl = `postgres://me:hunter2@127.0.0.1:${await findFreePort()}/cards`;
    await assert.rejects(prepare({ databaseUrl }), ({ message }: Error) => {
      assert.match(message, /Can't use the PostgreSQL database of DATABASE_URL: .*ECONNREFUSED/);
      return !message.includes("hunter2");
    });
  });
});
