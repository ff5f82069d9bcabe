import { db } from "ponder:api";
import { card, collection, design, history, member } from "ponder:schema";
import { sql, sum } from "ponder";

const CHECK_INTERVAL_MS = 5000;
const GROWTH_THAT_MATTERS = 1.25;
const CARDS_THAT_MATTER = 500;

let checkedAt = 0;
let analysedCards = 0;
let refreshing = Promise.resolve();

/**
 * The planner needs statistics to choose between the indexes. PGlite never gathers them by itself,
 * and PostgreSQL up to a minute after a backfill or an airdrop.
 */
export function refreshStatistics(): Promise<void> {
  if (Date.now() - checkedAt > CHECK_INTERVAL_MS) {
    checkedAt = Date.now();
    refreshing = analyseIfGrown();
  }
  return refreshing;
}

async function analyseIfGrown(): Promise<void> {
  const [supply] = await db.select({ cards: sum(collection.totalSupply) }).from(collection);
  const cards = Number(supply?.cards);
  if (cards < analysedCards * GROWTH_THAT_MATTERS + CARDS_THAT_MATTER) return;
  analysedCards = cards;
  await db.execute(sql`analyze ${collection}, ${card}, ${history}, ${member}, ${design}`);
}
