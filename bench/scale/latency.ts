import { Agent, get } from "node:http";
import { fetchPage } from "#lib/site/index/api.ts";
import { CARD_SORTS, type CardSort } from "#lib/site/index/types.ts";
import type { BuiltCollection } from "./build-collection.ts";

export const CLIENTS = 10;
/** About 27 names in 1,000 have it, so its pages end every 1,000 cards and spare reading them all. */
const MILESTONES = { search: "00", limit: 27 };

const agent = new Agent({ keepAlive: true });
/** As browsers and `fetch` ask. */
const headers = { "accept-encoding": "gzip" };

/** Milliseconds until the last byte. `fetch` would take more of the cores that it is measuring. */
export function timeRequest(url: string): Promise<number> {
  const start = performance.now();
  return new Promise((resolve, reject) => {
    get(url, { agent, headers }, (response) => {
      if (response.statusCode !== 200) reject(new Error(`${url} answered ${response.statusCode}.`));
      response.resume().on("end", () => resolve(performance.now() - start));
    }).on("error", reject);
  });
}

/** The 95th percentile while each client asks again as soon as it has its answer. */
export async function p95Of(urls: string[], requests: number): Promise<number> {
  const times: number[] = [];
  let asked = 0;
  async function client(): Promise<void> {
    while (asked < requests) times.push(await timeRequest(urls[asked++ % urls.length] ?? ""));
  }
  await Promise.all(Array.from({ length: CLIENTS }, client));
  return percentile(times, 95);
}

export async function medianOfThree(url: string): Promise<number> {
  return percentile([await timeRequest(url), await timeRequest(url), await timeRequest(url)], 50);
}

export function percentile(times: number[], percent: number): number {
  return times.toSorted((a, b) => a - b)[Math.ceil((times.length * percent) / 100) - 1] ?? NaN;
}

/** Each kind of page of cards, as paths under the API. Sorted pages start all through the list. */
export async function pagesOfCards(
  appUrl: string,
  { address, largeOwner, smallOwner }: BuiltCollection,
): Promise<Record<string, string[]>> {
  const cards = `/collections/${address}/cards` as const;
  const names: string[] = [];

  async function allThrough(sort: CardSort): Promise<string[]> {
    const paths = [`${cards}?sort=${sort}`];
    for (let cursor: string | undefined; ;) {
      const page = await fetchPage(cards, { sort, cursor, ...MILESTONES }, appUrl);
      names.push(page.items.at(-1)?.name ?? "");
      if (!page.nextCursor) return paths;
      cursor = page.nextCursor;
      paths.push(`${cards}?sort=${sort}&cursor=${cursor}`);
    }
  }

  const pages: Record<string, string[]> = {};
  for (const sort of CARD_SORTS) pages[`sorted by ${sort}`] = await allThrough(sort);
  const eachSort = (path: string) => CARD_SORTS.map((sort) => `${path}&sort=${sort}`);
  return {
    ...pages,
    "of a large owner": eachSort(`${cards}?owner=${largeOwner}`),
    "of a small owner": eachSort(`${cards}?owner=${smallOwner}`),
    "of a large account": [`/accounts/${largeOwner}/cards?`],
    "found by a common word": [`${cards}?search=king`, `${cards}?search=king&sort=held`],
    // No King is above level 2, so a tenth of the collection comes before the first match.
    "found by a common word, far down the order": [`${cards}?search=king&sort=level`],
    "found by a rare word": names.map((name) => `${cards}?search=${name.slice(-7)}`),
    "found by one or two letters": ["k", "zq", "e7"].map((text) => `${cards}?search=${text}`),
  };
}
