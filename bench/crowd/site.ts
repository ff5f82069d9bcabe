import { readdirSync, readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import type { Address } from "viem";
import { buildApp } from "#runtime/app/app-build.ts";
import { startApp } from "#runtime/app/app-server.ts";
import { findFreePort, LOOPBACK } from "#runtime/process/ports.ts";
import { startMeteredEndpoint } from "../../test/indexer/metered-endpoint.ts";
import { startIndex } from "../../test/indexer/start-index.ts";
import { type DeployedChain, startDeployedChain } from "../../test/support/deployed-chain.ts";
import { startPostgres } from "../../test/support/postgres.ts";
import { startProxy } from "../../test/support/proxy.ts";
import { buildCollection } from "../scale/build-collection.ts";

export const CARDS = 1000;
export const DELAY_MS = 40;

export interface CrowdedSite {
  chain: DeployedChain;
  collection: Address;
  url: string;
  /** The contract calls that the app makes meanwhile. */
  countCalls<Result>(work: () => Promise<Result>): Promise<[calls: number, result: Result]>;
  /** The app's resident memory. Linux only. */
  megabytes(): number;
}

/** A site on PostgreSQL, whose app reaches the chain through a slow endpoint. */
export async function startSite(
  running: AsyncDisposableStack,
  postgres: string,
): Promise<CrowdedSite> {
  function keep<Part extends { stop(): Promise<void> }>(part: Part): Part {
    return running.adopt(part, () => part.stop());
  }

  await buildApp(console.error);
  const chain = keep(await startDeployedChain());
  const { address: collection } = await buildCollection(chain, CARDS, CARDS);
  const database = keep(await startPostgres(postgres));
  const index = keep(await startIndex(chain, { databaseUrl: database.url }));
  const slow = keep(
    await startProxy(chain.rpcUrl, (_, forward) => setTimeout(DELAY_MS).then(() => forward())),
  );
  const endpoint = keep(await startMeteredEndpoint(slow.url));
  const port = await findFreePort();
  const settings = { ...index.settings, rpcUrl: endpoint.url };
  const { url } = keep(await startApp({ settings, host: LOOPBACK, port, log: console.error }));
  await index.caughtUp();

  const calls = () => endpoint.counts.get("eth_call") ?? 0;
  const pid = findProcess(`server/main.ts\0${LOOPBACK}\0${port}\0`);
  return {
    ...{ chain, collection, url },
    async countCalls(work) {
      const before = calls();
      const result = await work();
      return [calls() - before, result];
    },
    megabytes: () => Number(/VmRSS:\s*(\d+)/.exec(readProc(`${pid}/status`))?.[1]) / 1024,
  };
}

function readProc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "utf8");
  } catch {
    return "";
  }
}

/** Not the shell that watches it, which has the same arguments. */
function findProcess(lastArguments: string): string | undefined {
  return readdirSync("/proc").find((pid) => {
    const command = readProc(`${pid}/cmdline`);
    return command.startsWith(process.execPath) && command.endsWith(lastArguments);
  });
}
