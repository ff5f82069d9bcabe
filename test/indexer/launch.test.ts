import assert from "node:assert/strict";
import { mkdir, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { after, describe, it } from "node:test";
import { zeroAddress } from "viem";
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
};
const deployment = { chainId: 1001, startBlock: 0, ...contracts };

async function prepare(options: { isLocalChain?: boolean; databaseUrl?: string } = {}) {
  const { isLocalChain = false, databaseUrl } = options;
  const settings = { deployment, rpcUrl, indexUrl: "http://127.0.0.1:1", isLocalChain };
  const { args, env } = await prepareIndexer({ settings, root, dataDir, databaseUrl });
  return { schema: args.at(-1), folder: env.KEEPSAKE_PGLITE ?? "" };
}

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
    assert.equal((await readdir(join(dataDir, "index"))).length, 1);
    await prepare({ isLocalChain: true });
    assert.deepEqual(await readdir(join(dataDir, "index")), []);
  });

  it("says that the database can't be reached, without its password", async () => {
    const databaseUrl = `postgres://me:hunter2@127.0.0.1:${await findFreePort()}/cards`;
    await assert.rejects(prepare({ databaseUrl }), ({ message }: Error) => {
      assert.match(message, /Can't use the PostgreSQL database of DATABASE_URL: .*ECONNREFUSED/);
      return !message.includes("hunter2");
    });
  });
});
