/** Times `npm start`, once built: until it serves a page, and until its lists are complete. */
import { rm } from "node:fs/promises";
import { cpus } from "node:os";
import { execa } from "execa";
import type { SiteStatus } from "#lib/site/index/types.ts";
import { buildApp } from "#runtime/app/app-build.ts";
import { findFreePort } from "#runtime/process/ports.ts";
import { readRunningSite } from "#runtime/data/running-site.ts";
import { makeTemporaryFolder } from "../../test/support/chain.ts";
import { eventually } from "../../test/support/keepsake.ts";

const ROUNDS = Number(process.argv[2] ?? 3);
const TARGET_SECONDS = { page: 10, lists: 25 };

type Times = typeof TARGET_SECONDS;

async function timeStart(dataDir: string, stopWith: NodeJS.Signals): Promise<Times> {
  const [port, chainPort] = [await findFreePort(), await findFreePort()];
  const url = `http://127.0.0.1:${port}`;
  const began = performance.now();
  const elapsed = (): number => (performance.now() - began) / 1000;
  const npm = execa({
    reject: false,
  })`npm start -- --port ${port} --chain-port ${chainPort} --data-dir ${dataDir}`;

  await eventually(async () => (await (await fetch(url)).text()).includes("</html>"));
  const page = elapsed();
  await eventually(async () => {
    const status: SiteStatus = await (await fetch(`${url}/api/v1/status`)).json();
    return status.indexedBlock !== null && status.indexedBlock === status.chainBlock;
  });
  const lists = elapsed();

  const site = await readRunningSite(dataDir);
  if (!site) throw new Error("Keepsake left no note of its process.");
  process.kill(site.pid, stopWith);
  await npm;
  return { page, lists };
}

await buildApp(console.error);
const none = (): Times[] => [];
const results = { "First start": none(), "After Ctrl-C": none(), "After kill -9": none() };
for (let round = 0; round < ROUNDS; round++) {
  const dataDir = await makeTemporaryFolder();
  results["First start"].push(await timeStart(dataDir, "SIGINT"));
  results["After Ctrl-C"].push(await timeStart(dataDir, "SIGKILL"));
  results["After kill -9"].push(await timeStart(dataDir, "SIGINT"));
  await rm(dataDir, { recursive: true });
}

function summarise(times: Times[], stage: keyof Times): string {
  const seconds = times.map((time) => time[stage]).sort((a, b) => a - b);
  const median = seconds[Math.floor(seconds.length / 2)] ?? NaN;
  const isMet = median <= TARGET_SECONDS[stage];
  if (!isMet) process.exitCode = 1;
  return `${median.toFixed(1)} s${isMet ? "" : " (over the target)"}`;
}

console.log(`Median of ${ROUNDS}, on ${cpus().length} cores of ${cpus()[0]?.model}.\n`);
console.log("| Start | First page | Complete lists |\n| --- | --- | --- |");
for (const [name, times] of Object.entries(results)) {
  console.log(`| ${name} | ${summarise(times, "page")} | ${summarise(times, "lists")} |`);
}
console.log(`| Target | ${TARGET_SECONDS.page} s | ${TARGET_SECONDS.lists} s |`);
