import { db } from "ponder:api";
import { card, collection, design, history, member } from "ponder:schema";
import { sql, sum } from "ponder";

const CHECK_INTERVAL_MS = 5000;
const GROWTH_THAT_MATTERS = 1.25;
const CARDS_THAT_MATTER = 500;
/** Sorting this many matches takes about as long as finding a page of them among 100,000 cards. */
const CARDS_OF_A_COMMON_GRAM = 1000;

let checkedAt = 0;
let analysedCards = 0;
let commonGrams = new Set<number>();
let refreshing = Promise.resolve();

/**
 * The planner needs statistics to choose between the indexes, and a vacuum to read an index without
 * its table. PGlite does neither by itself, and PostgreSQL up to a minute after a backfill or an airdrop.
 */
export function refreshStatistics(): Promise<void> {
  if (Date.now() - checkedAt > CHECK_INTERVAL_MS) {
    checkedAt = Date.now();
    refreshing = refresh();
  }
  return refreshing;
}

/** An estimate: it decides how a search is run, never what it finds. */
export function isCommonGram(gram: number): boolean {
  return commonGrams.has(gram);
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
  commonGrams = await readCommonGrams(cards);
}

async function readCommonGrams(cards: number): Promise<Set<number>> {
  const { rows } = await db.execute<{ gram: number }>(sql`
    select gram from pg_stats,
      unnest(most_common_elems::text::int[], most_common_elem_freqs) as common (gram, share)
    where (schemaname, tablename, attname) = (current_schema(), 'card', 'grams')
      and gram is not null and share * ${cards}::int >= ${CARDS_OF_A_COMMON_GRAM}`);
  return new Set(rows.map((row: { gram: number }) => row.gram));
}
