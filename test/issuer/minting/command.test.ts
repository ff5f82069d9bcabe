import assert from "node:assert/strict";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { type Address, type Hex, toHex } from "viem";
import { demoAccount } from "#lib/chain/local.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { readDesign } from "#lib/collection/designs/read-design.ts";
import { pause } from "#lib/base/pause.ts";
import { member } from "../../sheets/support.ts";
import { type CliOptions, runCli } from "../../support/cli.ts";
import { startDeployedChain } from "../../support/deployed-chain.ts";
import { cardsOnChain } from "./support.ts";

const chain = await startDeployedChain();
const { client, controls } = chain;
after(() => chain.stop());

const [ann, ben] = [member(1), member(2)];

async function save(name: string, content: string): Promise<string> {
  const file = join(chain.dataDir, name);
  await writeFile(file, content);
  return file;
}

function keepsakeMint(file: string, collection: Address, flags: string[], options?: CliOptions) {
  return runCli(
    ["mint", file, "--collection", collection, "--json", ...chain.flags, ...flags],
    options,
  );
}

async function call(collection: Address, data: Hex): Promise<void> {
  const hash = await chain.signer().sendTransaction({ to: collection, data });
  await client.waitForTransactionReceipt({ hash });
}

test("a dry run needs no chain, and exits 1 on problems", async () => {
  const file = await save(
    "dry.csv",
    `wallet,email\n${ann},ann@example.org\n4.2E+47,ben@example.org`,
  );
  const { exitCode, stdout } = await runCli([
    "mint",
    file,
    "--dry-run",
    "--json",
    "--name",
    "Rook",
  ]);
  const { rows, problems, warnings, ignoredColumns } = JSON.parse(stdout);
  assert.equal(exitCode, 1);
  assert.deepEqual(rows, [{ recipient: ann, name: "Rook", level: 1, quantity: 1 }]);
  assert.deepEqual([problems[0].line, warnings, ignoredColumns], [3, [], ["email"]]);
  assert.doesNotMatch(stdout, /example\.org/);
});

test("it asks first, mints with pictures, writes a receipt, and mints anew only on purpose", async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg"/>';
  await save("Rook.svg", svg);
  const file = await save("club.csv", `to,name,qty,image\n${ann},=Rook,2,../elsewhere/rook.svg`);
  const collection = await chain.newCollection();

  const declined = await keepsakeMint(file, collection, [], { input: "n\n" });
  assert.match(
    declined.stderr,
    /2 cards and 1 design, in 2 transactions.*Cost: about.*Nothing was sent/s,
  );
  assert.deepEqual([declined.exitCode, await cardsOnChain(client, collection)], [1, []]);

  const { minted, transactions, receipt } = JSON.parse(
    (await keepsakeMint(file, collection, [], { input: "y\n" })).stdout,
  );
  assert.equal(minted, 2);
  assert.equal(
    await readFile(receipt, "utf8"),
    `line,recipient,name,card ids,transaction\n2,${ann},'=Rook,0 1,${transactions[1]}\n`,
  );
  assert.equal((await readDesign(client, collection, "=Rook")).picture, toHex(svg));

  const asJson = await save(
    "club.json",
    JSON.stringify([
      [ann, "=Rook"],
      [ann, "=Rook"],
    ]),
  );
  const repeated = await keepsakeMint(asJson, collection, []);
  assert.match(repeated.stderr, /already minted/);
  assert.deepEqual([repeated.exitCode, JSON.parse(repeated.stdout).transactions], [0, []]);

  await keepsakeMint(file, collection, ["--yes", "--again"]);
  assert.equal((await cardsOnChain(client, collection)).length, 4);
});

test("problems stop it unless they are left out, and mended rows are minted later", async () => {
  const collection = await chain.newCollection();
  const { factory } = chain.deployment;
  const sheet = (second: string): Promise<string> =>
    save("mend.csv", `to,name\n${factory},Rook\n${second},Rook`);

  const refused = await keepsakeMint(await sheet("ben"), collection, ["--yes"]);
  assert.match(refused.stderr, /Line 3: .*“ben”.*--skip-problems/s);
  assert.deepEqual([refused.exitCode, await cardsOnChain(client, collection)], [1, []]);

  const partial = await keepsakeMint(await sheet("ben"), collection, ["--yes", "--skip-problems"]);
  assert.match(partial.stderr, /Line 2: 0x\w+ is a contract/);
  const mended = JSON.parse((await keepsakeMint(await sheet(ben), collection, ["--yes"])).stdout);
  assert.deepEqual([mended.minted, mended.leftOut[0].line], [1, 2]);
  assert.deepEqual(await cardsOnChain(client, collection), [`${factory} Rook 1`, `${ben} Rook 1`]);
});

test("it names all that stands in the way, before it sends anything", async () => {
  const collection = await chain.newCollection();
  await call(collection, collectionCall("setMaxSupply", [1n]));
  await controls.setBalance({ address: chain.address(6), value: 1n });
  const file = await save("refused.csv", `to,name,qty,description\n${ann},Rook,2,Tall`);
  const env = { KEEPSAKE_PRIVATE_KEY: demoAccount(6).privateKey };

  const { exitCode, stderr } = await keepsakeMint(file, collection, ["--yes"], { env });
  assert.equal(exitCode, 1);
  assert.match(stderr, /room for 1 more card.*not a minter.*owner can set.*too little/s);
  assert.match((await keepsakeMint(file, ben, ["--yes"])).stderr, /not a Keepsake collection/);
});

test("killed with a batch pending, the next run waits for it and mints the rest", async (t) => {
  const collection = await chain.newCollection();
  const file = await save("killed.csv", `to,name,qty\n${ann},Rook,700`);
  const address = chain.address(1);
  const nonce = await client.getTransactionCount({ address });
  await controls.setAutomine(false);
  t.after(() => controls.setAutomine(true));

  const killed = keepsakeMint(file, collection, ["--yes"]);
  while ((await client.getTransactionCount({ address, blockTag: "pending" })) === nonce) {
    await pause(50, t.signal);
  }
  killed.kill("SIGKILL");
  await killed;

  const resumed = keepsakeMint(file, collection, ["--yes"]);
  for await (const line of resumed.iterable({ from: "stderr" })) {
    if (!line.startsWith("Waiting")) continue;
    await controls.mine({ blocks: 1 });
    await controls.setAutomine(true);
  }
  const { minted, alreadyMinted } = JSON.parse((await resumed).stdout);
  assert.ok(alreadyMinted > 0);
  assert.equal(minted + alreadyMinted, 700);
  assert.equal(await client.getTransactionCount({ address }), nonce + 2);
});
