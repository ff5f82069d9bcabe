import assert from "node:assert/strict";
import { after, test } from "node:test";
import { parseEther } from "viem";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";
import { kairos } from "viem/chains";
import { readStartSettings } from "#cli/start/settings.ts";
import { prepareSponsor } from "#cli/start/sponsor.ts";
import { demoAccount, demoAccounts } from "#lib/chain/local.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { contractAt } from "../support/transactions.ts";

const chain = await startDeployedChain({ chainId: kairos.id });
after(() => chain.stop());
const [club, othersClub] = [await chain.newCollection(), await chain.newCollection({ creator: 2 })];
const BOUNDED = { sponsorBudget: "0.5", onlyCollections: club };

async function prepare(key: string | undefined, flags: object = BOUNDED, isLocalChain = false) {
  process.env.KEEPSAKE_SPONSOR_KEY = key ?? "";
  const usual = { dataDir: chain.dataDir, host: "localhost", port: 1, chainPort: 2, demo: true };
  const settings = readStartSettings({ ...usual, rpcUrl: chain.rpcUrl, ...flags });
  return prepareSponsor(settings, { ...chain, chain: kairos }, isLocalChain);
}

test("beyond the local chain it is off without a key, and needs its bounds with one", async () => {
  const key = generatePrivateKey();
  assert.equal(await prepare(undefined, {}), undefined);
  await assert.rejects(prepare(undefined), /Set KEEPSAKE_SPONSOR_KEY/);
  await assert.rejects(prepare(key, { onlyCollections: club }), /needs --sponsor-budget/);
  await assert.rejects(
    prepare(key, { sponsorBudget: "1" }),
    /needs --only-collections or --only-creators/,
  );
  await assert.rejects(prepare(key, { ...BOUNDED, sponsorBudget: "-1" }), /must be a plain number/);
  await assert.rejects(prepare(key.slice(0, -1)), {
    message: "KEEPSAKE_SPONSOR_KEY must be a private key: 64 hexadecimal digits.",
  });

  const { budget, paysOpenDrops } = await prepare(key.slice(2));
  assert.deepEqual([budget, paysOpenDrops], [parseEther("0.5"), false]);
  assert.equal(process.env.KEEPSAKE_SPONSOR_KEY, undefined);
});

test("on the local chain it has a funded key of its own, unless it is turned off", async () => {
  const address = privateKeyToAddress((await prepare(undefined, {}, true)).key);
  assert.ok(demoAccounts.every((account) => account.address !== address));
  assert.ok((await chain.client.getBalance({ address })) > 0n);
  assert.equal(await prepare(undefined, { sponsor: false }, true), undefined);
});

test("it refuses a key that owns, mints or has been offered one of the site's collections", async () => {
  const keyOf = (number: number) => demoAccount(number).privateKey;
  const { write } = contractAt(chain, club);
  await write.setMinter([chain.address(3), true]);
  await write.transferOwnership([chain.address(4)]);

  await assert.rejects(prepare(keyOf(1)), new RegExp(`owns the collection ${club}`));
  await assert.rejects(prepare(keyOf(3)), /is a minter of/);
  await assert.rejects(prepare(keyOf(4)), /has been offered/);
  const byCreator = { sponsorBudget: "1", onlyCreators: chain.address(2) };
  await contractAt(chain, othersClub, 2).write.setMinter([chain.address(5), true]);
  await assert.rejects(
    prepare(keyOf(5), byCreator),
    new RegExp(`minter of the collection ${othersClub}`),
  );
  await assert.rejects(prepare(keyOf(2), byCreator), /is named in --only-creators/);
  await assert.rejects(prepare(keyOf(2), {}, true), /owns the collection/);
  // Or a stranger could keep a site from starting, by appointing its payer.
  assert.ok(await prepare(keyOf(2)));
});
