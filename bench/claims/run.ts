/**
 * A crowd claims at once from `keepsake start`, on a chain with 2 s blocks and a real network's
 * settings. A second crowd has the server killed under it. `run.ts 20` takes a smaller crowd.
 */
import { cpus } from "node:os";
import { parseEther, type TransactionReceipt } from "viem";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";
import { sepolia } from "viem/chains";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { fetchSponsor, sendSponsored } from "#lib/site/sponsor/client.ts";
import { findFreePort } from "#runtime/process/ports.ts";
import { membersOf } from "../../test/sponsor/payer.ts";
import { startDeployedChain } from "../../test/support/deployed-chain.ts";
import { eventually, startKeepsake } from "../../test/support/keepsake.ts";

const MEMBERS = Number(process.argv[2] ?? 200);
const TARGET_SECONDS = 60;
/** A tenth above what the design's trial used. */
const TARGET_GAS = { "A claim": 191_070n, "A first send": 433_842n, "A later send": 157_326n };
/** As a browser polls. */
const POLL_MS = 1500;

const chain = await startDeployedChain({ chainId: sepolia.id });
const { client, controls } = chain;
const club = await membersOf(chain);
const key = generatePrivateKey();
const payer = privateKeyToAddress(key);
await controls.setBalance({ address: payer, value: parseEther("10") });

const flags = [...chain.flags, "--port", `${await findFreePort()}`];
const bounds = ["--only-collections", club.collection, "--sponsor-budget", "5"];
const start = () => startKeepsake([...flags, ...bounds], { env: { KEEPSAKE_SPONSOR_KEY: key } });
const sentByPayer = () => client.getTransactionCount({ address: payer });

async function prepareCrowd() {
  const members = await Promise.all(Array.from({ length: MEMBERS }, club.newMember));
  const links = await club.newLinks(MEMBERS);
  const claims: Call[] = [];
  for (const [n, { account }] of members.entries()) claims.push(await links[n](account));
  return { members, claims };
}

const crowds = { "Left alone": await prepareCrowd(), "Killed midway": await prepareCrowd() };
const [sender] = crowds["Left alone"].members;
await controls.setIntervalMining({ interval: 2 });
let site = await start();
await site.indexed();
const pay = (call: Call) => sendSponsored(client, call, { pollMs: POLL_MS, origin: site.url });

/** Once a quarter of the crowd's transactions have reached the node. */
async function killMidway(sentBefore: number): Promise<void> {
  const inPool = () => client.getTransactionCount({ address: payer, blockTag: "pending" });
  await eventually(async () => (await inPool()) - sentBefore >= MEMBERS / 4);
  await site.stop("SIGKILL");
  await eventually(() =>
    fetchSponsor(site.url).then(
      () => false,
      () => true,
    ),
  );
  site = await start();
}

function check(isMet: boolean, figure: string): string {
  if (!isMet) process.exitCode = 1;
  return isMet ? figure : `${figure} (misses the target)`;
}

console.log(`${MEMBERS} members, on ${cpus().length} cores of ${cpus()[0]?.model}.\n`);
console.log(
  "| Server | All have their card | With exactly one | Transactions |\n| --- | --- | --- | --- |",
);
let receipts: TransactionReceipt[] = [];
try {
  for (const [name, { members, claims }] of Object.entries(crowds)) {
    const before = await sentByPayer();
    const began = performance.now();
    const killing = name === "Killed midway" ? killMidway(before) : undefined;
    receipts = await Promise.all(claims.map(pay));
    const seconds = (performance.now() - began) / 1000;
    await killing;

    const cards = await Promise.all(members.map(({ account }) => club.read.balanceOf([account])));
    const served = cards.filter((count) => count === 1n).length;
    const sent = (await sentByPayer()) - before;
    const figures = [
      check(seconds <= TARGET_SECONDS, `${seconds.toFixed(1)} s`),
      check(served === MEMBERS, `${served}`),
      check(sent === MEMBERS, `${sent}`),
    ];
    console.log(`| ${name} | ${figures.join(" | ")} |`);
  }

  async function sendOne(): Promise<bigint> {
    const id = await club.give(sender.account);
    return (await pay(await sender.sign(sender.transfer(id, chain.address(2))))).gasUsed;
  }
  const claims = receipts.map(({ gasUsed }) => gasUsed).sort((a, b) => Number(a - b));
  const gas = [claims[Math.floor(MEMBERS / 2)], await sendOne(), await sendOne()];
  console.log("\n| Transaction | Gas | Target |\n| --- | --- | --- |");
  for (const [n, [name, target]] of Object.entries(TARGET_GAS).entries()) {
    console.log(
      `| ${name} | ${check(gas[n] <= target, gas[n].toLocaleString("en"))} | ${target.toLocaleString("en")} |`,
    );
  }
} finally {
  await site.stop();
  await chain.stop();
}
