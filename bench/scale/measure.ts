import assert from "node:assert/strict";
import { join } from "node:path";
import type { Address } from "viem";
import { cardCollectionAbi as abi } from "#lib/chain/generated/card-collection.ts";
import { createIndexClient } from "#lib/site/index/client.ts";
import { childEnvironment, ROOT } from "#runtime/process/installation.ts";
import { findFreePort, httpUrl, LOOPBACK } from "#runtime/process/ports.ts";
import { startService } from "#runtime/process/service.ts";
import { startIndex } from "../../test/indexer/start-index.ts";
import type { DeployedChain } from "../../test/support/deployed-chain.ts";
import type { BuiltCollection } from "./build-collection.ts";
import { fillIndex } from "./fill-index.ts";
import { medianOfThree, p95Of, pagesOfCards, timeRequest } from "./latency.ts";
import { watchMemory } from "./memory.ts";
import { timesOnScreen } from "./on-screen.ts";

/** Every part of it is common, from "Jester" and "Herald", and no name has it: so all are read. */
const WORST_SEARCH = "jesterald";

/** Times are in milliseconds. */
export interface Figures {
  /** Missing if the index was filled. */
  backfill?: { fromStart: number; time: number; eventsPerSecond: number };
  restart: number;
  /** The 95th percentile of each kind of page from the API. */
  pages: Record<string, number>;
  firstSearch: number;
  worstSearch: number;
  otherLists: Record<string, number>;
  gallery: number;
  galleryFirstView: number;
  holdersPage: number;
  snapshotNow: number;
  snapshotPast: number;
  onScreen: number[];
  peakMegabytes: number;
}

interface MeasureOptions {
  databaseUrl?: string;
  pageSize: number;
  /** For each kind of page of cards on PostgreSQL. All else gets a tenth. */
  requests: number;
}

/** Runs the real command twice, as an index and as an app, on a chain that has the collection. */
export async function measure(
  chain: DeployedChain,
  collection: BuiltCollection,
  { databaseUrl = "", pageSize, requests }: MeasureOptions,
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

  const { address, story, played, largeOwner, pastMoment } = collection;
  const isFilled = played.size < story.chapters.length;
  if (isFilled) await fillIndex(chain, collection, databaseUrl);
  const events = story.chapters.reduce((sum, { ids }) => sum + ids.length, 0);
  const time = complete - listening;
  const backfill = { fromStart: complete - started, time, eventsPerSecond: (1000 * events) / time };

  console.error(`    The index is complete, ${Math.round(process.uptime())} s in.`);
  const app = await start("--index-url", index.url);
  const api = `${app.url}/api/v1`;
  const search = `${api}/collections/${address}/cards?search=${WORST_SEARCH}`;
  await timeRequest(`${api}/collections/${address}`);
  const firstSearch = await timeRequest(search);

  const few = Math.ceil(requests / 10);
  const kinds = Object.entries(await pagesOfCards(app.url, collection)).map(([kind, paths]) => ({
    kind,
    urls: paths.map((path) => `${api}${path}&limit=${pageSize}`),
  }));
  for (const { urls } of kinds) await p95Of(urls, few);
  const many = databaseUrl ? requests : few;
  const pages: Figures["pages"] = {};
  for (const { kind, urls } of kinds) pages[kind] = await memory.after(p95Of(urls, many));

  const p95OfFew = (...urls: string[]) => memory.after(p95Of(urls, few));
  const gallery = `${app.url}/collections/${address}`;
  const firstViews = (round: number) =>
    Array.from({ length: few }, (_, nth) => `${gallery}?n=${round}.${nth}`);
  await p95OfFew(gallery, ...firstViews(0));
  const holders = `${api}/collections/${address}/holders`;
  const figures = {
    backfill: isFilled ? undefined : backfill,
    pages,
    firstSearch,
    worstSearch: await p95OfFew(search),
    otherLists: {
      "The collections, with covers": await p95OfFew(`${api}/collections`),
      "A card's history": await p95OfFew(`${api}/collections/${address}/cards/5/history`),
      "What counts for a large account": await p95OfFew(`${holders}/${largeOwner}/cards`),
    },
    gallery: await p95OfFew(gallery),
    galleryFirstView: await p95OfFew(...firstViews(1)),
    holdersPage: await timeRequest(holders).catch(failed),
    snapshotNow: await medianOfThree(`${holders}?format=csv`).catch(failed),
    snapshotPast: await medianOfThree(`${holders}?format=csv&at=${pastMoment}`).catch(failed),
    onScreen: await timesOnScreen(chain, app.url, address).catch((error) => [failed(error)]),
  };

  await Promise.all([app.stop(), index.stop()]);
  const restart = await timeRestart(chain, address, databaseUrl).catch(failed);
  return { ...figures, restart, peakMegabytes: memory.peakMegabytes() };
}

/** The figure is reported as missed, and the others are kept. */
function failed(error: unknown): number {
  console.error(`    ${error}`);
  return NaN;
}

/** As on a hosted network, since the local chain's index is built anew at every start. */
async function timeRestart(
  chain: DeployedChain,
  address: Address,
  databaseUrl: string,
): Promise<number> {
  const started = performance.now();
  const { index, caughtUp, stop } = await startIndex(chain, { databaseUrl, isLocalChain: false });
  try {
    await caughtUp();
    const time = performance.now() - started;
    const supply = await chain.client.readContract({ address, abi, functionName: "totalSupply" });
    assert.equal((await index.collection({ collection: address }))?.totalSupply, Number(supply));
    return time;
  } finally {
    await stop();
  }
}
