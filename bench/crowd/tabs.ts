import { Agent, get } from "node:http";
import { setTimeout } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { collectionTopic } from "#lib/site/live/topics.ts";
import { collectionPath } from "#lib/site/paths.ts";
import { findBrowser } from "../../e2e/support/browser.ts";
import { type NewsStream, openNews } from "../../test/support/news.ts";
import { contractAt } from "../../test/support/transactions.ts";
import type { CrowdedSite } from "./site.ts";

export const TABS = 1000;
export const OTHERS_BLOCKS = 10;
const MINTS = 5;

export interface Refresh {
  url: string;
  headers: Record<string, string>;
}

/**
 * Leaves a gallery open in Chromium while another collection mints. One mint of its own then shows
 * what a tab asks when it is told of a change.
 */
export async function watchOneTab(
  site: CrowdedSite,
): Promise<{ requests: number; calls: number; refresh: Refresh }> {
  const { chain, collection, url } = site;
  const other = contractAt(chain, await chain.newCollection());
  await using browser = await chromium.launch({ executablePath: findBrowser() });
  const page = await browser.newPage();
  await page.goto(url + collectionPath(collection));
  await setTimeout(3000);

  let requests = 0;
  page.on("request", () => requests++);
  const [calls] = await site.countCalls(async () => {
    for (let block = 0; block < OTHERS_BLOCKS; block++) {
      await Promise.all([other.write.mintCard(["Other", chain.address(2)]), setTimeout(1000)]);
    }
  });
  const whileIdle = { requests, calls };

  const [request] = await Promise.all([
    page.waitForRequest(/_rsc=/),
    contractAt(chain, collection).write.mintCard(["Own", chain.address(2)]),
  ]);
  return { ...whileIdle, refresh: { url: request.url(), headers: await request.allHeaders() } };
}

export interface TabsFigures {
  megabytesBefore: number;
  megabytesOpen: number;
  megabytesAfter: number;
  /** From a mint's receipt, for every tab and mint. */
  told: number[];
  refreshed: number[];
  callsForEachMint: number;
}

/** Each tab listens, and when it is told of a change asks for the gallery as the browser did. */
export async function holdTabs(site: CrowdedSite, refresh: Refresh): Promise<TabsFigures> {
  const { chain, collection, url } = site;
  const agent = new Agent({ keepAlive: true, maxFreeSockets: TABS });
  using open = new DisposableStack();
  open.defer(() => agent.destroy());

  const megabytesBefore = site.megabytes();
  const topic = collectionTopic(collection);
  const since = open.use(await openNews(url, topic)).first.version;
  const tabs: NewsStream[] = await Promise.all(
    Array.from({ length: TABS }, async () => open.use(await openNews(url, topic, since))),
  );
  const megabytesOpen = site.megabytes();

  const askAgain = () =>
    new Promise<number>((resolve, reject) => {
      get(refresh.url, { agent, headers: refresh.headers }, (response) => {
        if (response.statusCode !== 200) reject(new Error(`A refresh got ${response.statusCode}.`));
        response.resume().on("end", () => resolve(performance.now()));
      }).on("error", reject);
    });

  const [told, refreshed]: [number[], number[]] = [[], []];
  const [calls] = await site.countCalls(async () => {
    for (let mint = 1; mint <= MINTS; mint++) {
      await setTimeout(1000);
      await contractAt(chain, collection).write.mintCard([`Crowd ${mint}`, chain.address(2)]);
      const mined = performance.now();
      await Promise.all(
        tabs.map(async (tab) => {
          told.push((await tab.untilStale(mint)) - mined);
          refreshed.push((await askAgain()) - mined);
        }),
      );
    }
  });
  const megabytesAfter = site.megabytes();
  return {
    megabytesBefore,
    megabytesOpen,
    megabytesAfter,
    told,
    refreshed,
    callsForEachMint: calls / MINTS,
  };
}
