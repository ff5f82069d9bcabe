/** What a crowd costs the endpoint, and how long it waits. docs/performance.md has the method. */
import { cardPath, collectionPath } from "#lib/site/paths.ts";
import { findPostgres } from "../../test/support/postgres.ts";
import { CLIENTS, p95Of } from "../scale/latency.ts";
import { timesOnScreen } from "../scale/on-screen.ts";
import { CARDS, DELAY_MS, startSite } from "./site.ts";
import { holdTabs, OTHERS_BLOCKS, TABS, watchOneTab } from "./tabs.ts";

const VIEWS = 2000;
/** As many as a page of the gallery has. */
const SHOWN = 24;
const FIRST_VIEWS = 200;

const postgres = findPostgres();
if (!postgres) throw new Error("PostgreSQL is not installed.");
await using running = new AsyncDisposableStack();
const site = await startSite(running, postgres);
const { chain, collection, url } = site;

const rows: string[] = [];
function note(label: string, figure: number, most?: number): void {
  const isMissed = most !== undefined && !(figure <= most);
  if (isMissed) process.exitCode = 1;
  const rounded = figure < 10 ? Number(figure.toFixed(2)) : Math.round(figure);
  rows.push(`| ${label} | ${most ?? ""} | ${rounded}${isMissed ? " (missed)" : ""} |`);
}

function percentile(times: number[], share: number): number {
  return times.toSorted((a, b) => a - b)[Math.ceil(times.length * share) - 1] ?? NaN;
}

const cards = (first: number, count: number) =>
  Array.from({ length: count }, (_, n) => cardPath(collection, BigInt(first + n)));
const pages = {
  Gallery: {
    paths: [collectionPath(collection)],
    inApi: [`${collectionPath(collection)}/cards?limit=${SHOWN}`],
  },
  Card: { paths: cards(0, SHOWN), inApi: cards(0, SHOWN) },
};

for (const [name, { paths, inApi }] of Object.entries(pages)) {
  const apiUrls = inApi.map((path) => `${url}/api/v1${path}`);
  await p95Of(apiUrls, VIEWS / 10);
  const api = await p95Of(apiUrls, VIEWS);
  const [calls, time] = await site.countCalls(() =>
    p95Of(
      paths.map((path) => url + path),
      VIEWS,
    ),
  );
  note(`${name}: contract calls for a view`, calls / VIEWS, 0.1);
  note(`${name}: 95th percentile, ms`, time);
  note(`${name}: as a multiple of the API's`, time / api, 2.5);
}

const unseen = cards(SHOWN, FIRST_VIEWS).map((path) => url + path);
const [calls, time] = await site.countCalls(() => p95Of(unseen, FIRST_VIEWS));
note("A card's first view: contract calls", calls / FIRST_VIEWS);
note("A card's first view: 95th percentile, ms", time);

const tab = await watchOneTab(site);
note(`An open tab, over ${OTHERS_BLOCKS} blocks of others: requests`, tab.requests, 0);
note("The same: contract calls", tab.calls, 0);

const onScreen = await timesOnScreen(chain, url, collection);
note("Mined block on screen: median, ms", percentile(onScreen, 0.5));
note("Mined block on screen: slowest, ms", percentile(onScreen, 1), 300);

const held = await holdTabs(site, tab.refresh);
note(`${TABS} tabs: the app before, MB`, held.megabytesBefore);
note("With them open, MB", held.megabytesOpen);
note("After the mints, MB", held.megabytesAfter);
note("Told of a mint: 95th percentile, ms", percentile(held.told, 0.95));
note("Has the new page: median, ms", percentile(held.refreshed, 0.5));
note("Has the new page: slowest, ms", percentile(held.refreshed, 1));
note("Contract calls for a mint, in all", held.callsForEachMint);

console.log(["| | At most | Measured |", "| --- | ---: | ---: |", ...rows].join("\n"));
console.log(`\n${CARDS} cards, ${CLIENTS} clients, and an endpoint with ${DELAY_MS} ms of delay.`);
