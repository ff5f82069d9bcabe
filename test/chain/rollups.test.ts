import assert from "node:assert/strict";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { type Address, createPublicClient, custom } from "viem";
import { planMint } from "#lib/issuer/minting/plan-mint.ts";
import { readHistory } from "#lib/issuer/minting/read-history.ts";
import { toCall } from "#lib/issuer/minting/steps.ts";
import { localChain } from "#lib/chain/local.ts";
import { relay } from "#lib/site/relay.ts";
import { startLocalChain } from "#runtime/chain/local-chain.ts";
import { findFreePort } from "#runtime/process/ports.ts";
import { cardsOnChain, expectedCards, makeRows, mint } from "../issuer/minting/support.ts";
import { copyDataFolder, readRelease } from "../releases/fixture.ts";
import { accessChain, through } from "../support/chain.ts";
import { runCli } from "../support/cli.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { startArbitrum } from "../support/nodes/arbitrum.ts";
import { startEarlyReceipts } from "../support/nodes/early-receipts.ts";

const node = await startDeployedChain();
const arbitrum = await startArbitrum(node.rpcUrl);
after(() => Promise.all([arbitrum.stop(), node.stop()]));

test("when receipts come 1.5 s before their blocks, every batch is minted and in the receipt file", async (t) => {
  const collection = await node.newCollection();
  const endpoint = await startEarlyReceipts(node.rpcUrl, 1500);
  t.after(() => endpoint.stop());
  const sheet = join(node.dataDir, "sheet.csv");
  await writeFile(sheet, `to,name,qty\n${node.address(2)},Rook,700`);

  const { flags } = through(node, endpoint);
  const { stdout, stderr } = await runCli([
    "mint",
    sheet,
    "--collection",
    collection,
    "--yes",
    "--json",
    ...flags,
  ]);
  assert.ok(stdout, stderr);
  const { minted, transactions, receipt } = JSON.parse(stdout);
  assert.deepEqual([minted, transactions.length], [700, 2]);
  const lines = await readFile(receipt, "utf8");
  for (const hash of transactions) assert.ok(lines.includes(hash));
});

test("on Arbitrum, through an endpoint that caps its logs, each sheet knows of those before", async () => {
  const chain = through(node, arbitrum);
  const collection = await node.newCollection();
  const rows = makeRows(9);
  for (const count of [3, 6, 9, 9]) await mint(chain, { collection, rows: rows.slice(0, count) });
  assert.deepEqual(await cardsOnChain(node.client, collection), expectedCards(rows));
});

test("on Arbitrum, a collection of the first release takes further sheets too", async (t) => {
  const release = readRelease("v1");
  const dataDir = join(node.dataDir, "v1");
  await copyDataFolder(release, dataDir);
  const port = await findFreePort();
  const settings = { genesisTime: 0, prepare: () => Promise.resolve(), log: console.error };
  const saved = await startLocalChain({
    dataDir,
    port,
    ...settings,
    signal: new AbortController().signal,
  });
  const endpoint = await startArbitrum(saved.rpcUrl);
  t.after(() => Promise.all([endpoint.stop(), saved.stop()]));

  const chain = accessChain(localChain, endpoint.url, dataDir);
  const { collection } = release.club;
  const rows = makeRows(5, () => ({ name: "Newcomer" }));
  assert.equal((await mint(chain, { collection, rows: rows.slice(0, 3) })).minted, 3);
  assert.equal((await mint(chain, { collection, rows })).minted, 2);
});

async function mintInOneParentBlock(collection: Address, names: string[]): Promise<void> {
  await node.controls.setAutomine(false);
  for (const name of names) {
    const rows = makeRows(1, () => ({ name }));
    const { steps } = await planMint(node.client, { collection, rows, designs: [] });
    await node.signer().sendTransaction({ ...toCall(collection, steps[0]), gas: 500_000n });
  }
  await node.controls.mine({ blocks: 1 });
  await node.controls.setAutomine(true);
}

test("on Arbitrum, batches that share a parent block are all found, through the site's relay too", async () => {
  const collection = await node.newCollection();
  await mintInOneParentBlock(collection, ["A"]);
  await mintInOneParentBlock(collection, ["B", "C", "D"]);
  async function request(asked) {
    const { result, error } = (await relay(arbitrum.url, asked)).body;
    if (error) throw error;
    return result;
  }
  const client = createPublicClient({ transport: custom({ request }, { retryCount: 0 }) });

  const history = await readHistory(client, collection);
  assert.deepEqual(
    history.map(({ cards }) => cards[0].name),
    ["A", "B", "C", "D"],
  );
  assert.deepEqual(await readHistory(client, collection, history.slice(0, 2)), history);
});
