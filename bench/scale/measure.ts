import { join } from "node:path";
import { createIndexClient } from "#lib/site/index/client.ts";
import { childEnvironment, ROOT } from "#runtime/process/installation.ts";
import { findFreePort, httpUrl, LOOPBACK } from "#runtime/process/ports.ts";
import { startService } from "#runtime/process/service.ts";
import type { DeployedChain } from "../../test/support/deployed-chain.ts";
import type { BuiltCollection } from "./build-collection.ts";
import { p95Of, pagesOfCards, timeRequest } from "./latency.ts";
import { watchMemory } from "./memory.ts";
import { slowestOnScreen } from "./on-screen.ts";

const WARM_UP_REQUESTS = 100;
const REQUESTS = 1000;
const SLOW_REQUESTS = 100;
/** Every part of it is common, from "Jester" and "Herald", and no name has it: so all are read. */
const WORST_SEARCH = "jesterald";

/** Times are in milliseconds. */
export interface Figures {
  startToLists: number;
  backfill: number;
  eventsPerSecond: number;
  /** The 95th percentile of each kind of page from the API. */
  pages: Record<string, number>;
  worstSearch: number;
  gallery: number;
  snapshotNow: number;
  snapshotPast: number;
  onScreen: number;
  peakMegabytes: number;
}

/** Runs the real command twice, as an index and as an app, on a chain that has the collection. */
export async function measure(
  chain: DeployedChain,
  collection: BuiltCollection,
  { databaseUrl = "", pageSize }: { databaseUrl?: string; pageSize: number },
): Promise<Figures> {
  await using running = new AsyncDisposableStack();
  const memory = running.use(watchMemory());

  async function start(...flags: string[]) {
    const port = await findFreePort();
    const command = [process.execPath, join(ROOT, "cli/main.ts"), "start", ...chain.flags];
    const service = startService({
      name: "site",
      command: [...command, "--port", `${port}`, ...flags],
      env: childEnvironment({ DATABASE_URL: databaseUrl }),
    });
    running.defer(service.stop);
    const url = httpUrl(LOOPBACK, port);
    await service.until(() => fetch(`${url}/health`));
    return { ...service, url };
  }

  const head = await chain.client.getBlockNumber();
  const started = performance.now();
  const index = await start("--index-only");
  const listening = performance.now();
  await index.until(async () => (await createIndexClient(index.url).indexedBlock()) >= head);
  const complete = performance.now();

  const { url } = await start("--index-url", index.url);
  const kinds = Object.entries(await pagesOfCards(url, collection)).map(([kind, paths]) => ({
    kind,
    urls: paths.map((path) => `${url}/api/v1${path}&limit=${pageSize}`),
  }));
  for (const { urls } of kinds) await p95Of(urls, WARM_UP_REQUESTS);
  const pages: Figures["pages"] = {};
  for (const { kind, urls } of kinds) pages[kind] = await memory.after(p95Of(urls, REQUESTS));

  const search = `${url}/api/v1/collections/${collection.address}/cards?search=${WORST_SEARCH}`;
  const worstSearch = await p95Of([search], SLOW_REQUESTS);

  const gallery = [`${url}/collections/${collection.address}`];
  await p95Of(gallery, SLOW_REQUESTS);
  const snapshot = `${url}/api/v1/collections/${collection.address}/holders?format=csv`;
  return {
    startToLists: complete - started,
    backfill: complete - listening,
    eventsPerSecond: (1000 * collection.events) / (complete - listening),
    pages,
    worstSearch,
    gallery: await p95Of(gallery, SLOW_REQUESTS),
    snapshotNow: await timeRequest(snapshot),
    snapshotPast: await timeRequest(`${snapshot}&at=${collection.pastMoment}`),
    onScreen: await slowestOnScreen(chain, url, collection.address),
    peakMegabytes: memory.peakMegabytes(),
  };
}
