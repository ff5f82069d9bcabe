import type { Address } from "viem";
import { readChainHead } from "#lib/chain/clock.ts";
import { listedDrop } from "#lib/rewards/drops/listed-drop.ts";
import { readDropRange } from "#lib/rewards/drops/read-drops.ts";
import { listedSchedule } from "#lib/rewards/levels/listed-schedule.ts";
import { readSchedule } from "#lib/rewards/levels/read-schedule.ts";
import { found } from "#lib/site/api/errors.ts";
import { address, paging } from "#lib/site/api/parameters.ts";
import { BadCursorError } from "#lib/site/index/errors.ts";
import { serverChain, siteSettings } from "#lib/site/server.ts";
import { isShownCollection } from "#lib/site/shown-collection.ts";
import { drops, schedule } from "./answers/rewards.ts";
import { type Route, route } from "./route.ts";

/** One call for more drops than this could pass the gas that an endpoint allows it. */
const MOST_DROPS = 100;
const CURSOR = /^drops-(\d{1,9})$/;

// The index holds neither drops nor schedules, so these work while it is down.
export const rewardRoutes: Route[] = [
  route(
    {
      name: "listDrops",
      path: "/collections/{address}/drops",
      summary: `A collection's drops, by id, at most ${MOST_DROPS} to a page`,
      parameters: { address, ...paging },
      answer: drops,
    },
    async ({ address: collection, limit, cursor }) => {
      const [first, size] = [firstIdAt(cursor), Math.min(limit, MOST_DROPS)];
      await requireShown(collection);
      const { chainId, drops: contract } = siteSettings().deployment;
      const [read, { time }] = await Promise.all([
        // One more than the page, to learn whether another follows.
        readDropRange(serverChain(), { chainId, contract, collection }, first, size + 1),
        readChainHead(serverChain()),
      ]);
      return {
        contract,
        items: read.slice(0, size).map((drop) => listedDrop(drop, time)),
        nextCursor: read.length > size ? cursorTo(first + size) : null,
        previousCursor: first > 0 ? cursorTo(Math.max(0, first - size)) : null,
      };
    },
  ),

  route(
    {
      name: "getLevels",
      path: "/collections/{address}/levels",
      summary: "The levels that a collection's cards earn by being kept",
      parameters: { address },
      answer: schedule,
    },
    async ({ address: collection }) => {
      await requireShown(collection);
      const { levels } = siteSettings().deployment;
      return listedSchedule(await readSchedule(serverChain(), levels, collection));
    },
  ),
];

async function requireShown(collection: Address): Promise<void> {
  found((await isShownCollection(serverChain(), collection)) || null, "collection");
}

function cursorTo(id: number): string {
  return `drops-${id}`;
}

function firstIdAt(cursor = cursorTo(0)): number {
  const id = CURSOR.exec(cursor)?.[1];
  if (id === undefined) throw new BadCursorError();
  return Number(id);
}
