import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { describe, it, type TestContext } from "node:test";
import { execa } from "execa";
import { getAddress } from "viem";
import { kairos } from "viem/chains";
import { chainById } from "#lib/chain/chains.ts";
import { createSigner, type Signer } from "#lib/chain/clients.ts";
import { demoAccounts } from "#lib/chain/local.ts";
import { CONTRACT_NAMES, CONTRACTS } from "#runtime/deploy/contracts.ts";
import { CREATE2_DEPLOYER } from "#runtime/deploy/creation.ts";
import { deploy } from "#runtime/deploy/deploy.ts";
import { readDeployment, readRecord, recordFile } from "#runtime/deploy/record.ts";
import { startChain, type TestChain, type TestChainOptions, through } from "../support/chain.ts";
import { PROJECT_ROOT, runCli } from "../support/cli.ts";
import { startEarlyReceipts } from "../support/nodes/early-receipts.ts";
import { contractAt } from "../support/transactions.ts";

const [{ privateKey, address }] = demoAccounts;
const env = { KEEPSAKE_PRIVATE_KEY: privateKey };

async function chainFor(test: TestContext, options?: TestChainOptions): Promise<TestChain> {
  const chain = await startChain({ chainId: kairos.id, ...options });
  test.after(chain.stop);
  return chain;
}

const sentBy = ({ client }: TestChain): Promise<number> => client.getTransactionCount({ address });

async function gasUsedSince({ client }: TestChain, block: bigint): Promise<number> {
  let gas = 0n;
  for (let blockNumber = await client.getBlockNumber(); blockNumber > block; blockNumber--) {
    for (const hash of (await client.getBlock({ blockNumber })).transactions) {
      gas += (await client.getTransactionReceipt({ hash })).gasUsed;
    }
  }
  return Number(gas);
}

/** A signer whose connection breaks at its nth transaction, before or after the chain gets it. */
function breakingSigner(chain: TestChain, nth: number, when: "before" | "after"): Signer {
  const signer = createSigner(kairos, chain.rpcUrl, privateKey);
  let count = 0;
  return {
    ...signer,
    async sendTransaction(request) {
      const breaks = ++count === nth;
      if (breaks && when === "before") throw new Error("The connection broke.");
      const hash = await signer.sendTransaction(request);
      if (!breaks) return hash;
      await chain.client.waitForTransactionReceipt({ hash });
      throw new Error("The connection broke.");
    },
  };
}

describe("keepsake deploy", () => {
  it("asks nothing on the local chain, and changes nothing the second time", async (test) => {
    const chain = await chainFor(test, { chainId: 31337 });
    const first = await runCli(["deploy", "--json", ...chain.flags]);
    const second = await runCli(["deploy", "--json", ...chain.flags]);

    assert.deepEqual(JSON.parse(first.stdout), await readDeployment(chain.dataDir, 31337));
    assert.equal(second.stdout, first.stdout);
    assert.equal(await sentBy(chain), CONTRACT_NAMES.length);
  });

  it("elsewhere needs a key, shows the cost, and sends only after a yes", async (test) => {
    const chain = await chainFor(test);
    const args = ["deploy", ...chain.flags];
    const [keyless, silent, refused] = await Promise.all([
      runCli(args),
      runCli(args, { env }),
      runCli(args, { env, input: "n\n" }),
    ]);
    assert.match(keyless.stderr, /^Set KEEPSAKE_PRIVATE_KEY/);
    assert.match(silent.stderr, /add --yes\.$/);
    assert.match(refused.stderr, /It will cost about [\d.]+ KAIA/);
    assert.deepEqual([keyless.exitCode, silent.exitCode, refused.exitCode], [1, 1, 1]);
    assert.equal(await sentBy(chain), 0);

    const agreed = await runCli(args, { env, input: "y\n" });
    assert.ok(agreed.stdout.includes(`${kairos.blockExplorers.default.url}/address/0x`));
  });

  it("sends nothing from an account that can't pay for all of it", async (test) => {
    const chain = await chainFor(test);
    await chain.controls.setBalance({ address, value: 1n });
    const { stderr } = await runCli(["deploy", "--yes", ...chain.flags], { env });
    assert.match(stderr, /too little to pay/);
    assert.equal(await sentBy(chain), 0);
  });

  for (const [where, options, hasEarlyReceipts] of [
    ["on a plain node whose receipts come early", { node: "plain" }, true],
    ["under Amsterdam's gas prices", { node: "amsterdam" }, false],
  ] as const) {
    it(`quotes what it then pays, and \`create\` works, ${where}`, async (test) => {
      const chain = await chainFor(test, options);
      const endpoint = hasEarlyReceipts ? await startEarlyReceipts(chain.rpcUrl) : undefined;
      test.after(() => endpoint?.stop());
      const { flags } = endpoint ? through(chain, endpoint) : chain;

      const { stderr } = await runCli(["deploy", "--yes", ...flags], { env });
      const quoted = Number(/\(([\d,]+) gas\)/.exec(stderr)?.[1]?.replaceAll(",", ""));
      const used = await gasUsedSince(chain, 0n);
      test.diagnostic(`quoted ${quoted}, used ${used}`);
      assert.ok(used <= quoted && quoted < used * 1.05, stderr);

      const naming = ["--name", "Go Club", "--symbol", "GO"];
      const { stdout } = await runCli(["create", ...naming, ...flags], { env });
      assert.equal(await contractAt(chain, getAddress(stdout)).read.name(), "Go Club");
    });
  }

  it("is also a Hardhat task", async (test) => {
    const chain = await chainFor(test);
    await execa(
      "hardhat",
      ["deploy", "--network", "target", "--yes", "--data-dir", chain.dataDir],
      {
        cwd: PROJECT_ROOT,
        preferLocal: true,
        env: { ...env, KEEPSAKE_RPC_URL: chain.rpcUrl, HARDHAT_DISABLE_TELEMETRY: "true" },
      },
    );
    const { factory } = await readDeployment(chain.dataDir, kairos.id);
    assert.ok(await chain.client.getCode({ address: factory }));
  });
});

describe("the deploy routine", () => {
  for (const [when, node] of [["before"], ["after"], ["after", "plain"]] as const) {
    it(`pays once for each contract when cut off ${when} every transaction, on ${node ?? "our"} node`, async (test) => {
      const chain = await chainFor(test, { node });
      const { client, dataDir } = chain;
      const names = CONTRACT_NAMES.filter((name) => !node || !CONTRACTS[name].needsDeployer);
      for (const [round] of names.entries()) {
        const nth = when === "before" && round > 0 ? 2 : 1;
        const signer = breakingSigner(chain, nth, when);
        await assert.rejects(deploy({ client, signer, dataDir }), /connection broke/);
        if (round === 0) await assert.rejects(readDeployment(dataDir, kairos.id), /was cut short/);
      }
      const deployment = await deploy({ client, signer: chain.signer(), dataDir });

      assert.equal(await sentBy(chain), names.length);
      for (const name of names) assert.ok(await client.getCode({ address: deployment[name] }));
    });
  }

  it("gives a second site on a chain only a factory, for under a fifth of 15.5 million gas", async (test) => {
    const chain = await chainFor(test);
    const { client, dataDir } = chain;
    const first = await deploy({ client, signer: chain.signer(), dataDir });
    const [firstGas, head] = [await gasUsedSince(chain, 0n), await client.getBlockNumber()];

    const quoted: string[] = [];
    const second = await deploy({
      client,
      signer: chain.signer(2),
      dataDir: join(dataDir, "second"),
      approve: async ({ titles }) => void quoted.push(...titles),
    });
    const secondGas = await gasUsedSince(chain, head);
    test.diagnostic(`first site ${firstGas}, second ${secondGas}`);
    assert.ok(secondGas <= 15_500_000 / 5);
    assert.deepEqual(quoted, ["CardFactory"]);
    assert.deepEqual(
      CONTRACT_NAMES.filter((name) => second[name] !== first[name]),
      ["factory"],
    );
  });

  it("records no contract that a strange deployer didn't make", async (test) => {
    const { client, controls, dataDir, signer } = await chainFor(test);
    await controls.setCode({ address: CREATE2_DEPLOYER, bytecode: "0x00" });
    await assert.rejects(deploy({ client, signer: signer(), dataDir }), /CardRenderer is not at/);
    assert.deepEqual((await readRecord(dataDir, kairos.id))?.contracts, {});
  });

  it("waits for a transaction that a cut-off run left in the pool", async (test) => {
    const chain = await chainFor(test);
    const { client, controls, dataDir } = chain;
    await controls.setAutomine(false);
    const signer = chain.signer();
    const forgetful: Signer = {
      ...signer,
      sendTransaction: (request) => signer.sendTransaction(request).then(() => assert.fail("cut")),
    };
    await assert.rejects(deploy({ client, signer: forgetful, dataDir }), /cut/);

    await controls.setIntervalMining({ interval: 1 });
    await deploy({ client, signer: chain.signer(), dataDir });
    assert.equal(await sentBy(chain), CONTRACT_NAMES.length);
  });

  it("keeps the record of contracts that the chain doesn't show", async (test) => {
    const [chain, other] = [await chainFor(test), await chainFor(test)];
    const { dataDir } = chain;
    await deploy({ client: chain.client, signer: chain.signer(), dataDir });
    const record = await readFile(recordFile(dataDir, kairos.id), "utf8");

    const again = deploy({ client: other.client, signer: other.signer(), dataDir });
    await assert.rejects(again, /are not on this chain/);
    assert.equal(await readFile(recordFile(dataDir, kairos.id), "utf8"), record);
  });
});

describe("chains", () => {
  it("go by their present names, and an unknown one by its id", () => {
    assert.deepEqual(
      [8217, 1001, 8453, 11155111, 987654321012].map((id) => chainById(id).name),
      ["Kaia", kairos.name, "Base", "Sepolia", "Chain 987654321012"],
    );
  });
});
