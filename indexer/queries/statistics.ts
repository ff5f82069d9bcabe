import { setTimeout } from "node:timers/promises";
import { db } from "ponder:api";
import { card, collection, design, history, member } from "ponder:schema";
import { sql, sum } from "ponder";

const CHECK_INTERVAL_MS = 5000;
const GROWTH_THAT_MATTERS = 1.25;
const CARDS_THAT_MATTER = 500;
/** A vacuum of a million cards takes longer, and lists go on beside it. */
const PATIENCE_MS = 1000;

let checkedAt = 0;
let analysedCards = 0;
let refreshing = Promise.resolve();

/**
 * The planner needs statistics to choose between the indexes, and a vacuum to read an index without
 * its table. PGlite does neither by itself, and PostgreSQL up to a minute after a backfill or an airdrop.
 */
export function refreshStatistics(): Promise<void> {
  if (Date.now() - checkedAt > CHECK_INTERVAL_MS) {
    checkedAt = Date.now();
    const refreshed = refresh().catch((error: unknown) => {
      console.error(`The index's statistics could not be refreshed: ${error}`);
    });
    refreshing = Promise.race([refreshed, setTimeout(PATIENCE_MS, undefined, { ref: false })]);
  }
  return refreshing;
}

async function refresh(): Promise<void> {
  const [supply] = await db.select({ cards: sum(collection.totalSupply) }).from(collection);
  const cards = Number(supply?.cards);
  if (cards >= analysedCards * GROWTH_THAT_MATTERS + CARDS_THAT_MATTER) {
    analysedCards = cards;
    // A locked table is one that PostgreSQL is seeing to already.
    await db.execute(sql`vacuum (analyze, skip_locked, truncate off) ${card}`);
    await db.execute(sql`analyze (skip_locked) ${collection}, ${history}, ${member}, ${design}`);
  }
}
