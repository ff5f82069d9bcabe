import { card, history } from "ponder:schema";
import { sql } from "ponder";
import { writeLong } from "./long-statements.ts";
import { refreshStatistics } from "./statistics.ts";

/**
 * The indexes of the two large tables. Those that the schema declares, Ponder drops and builds again
 * at every start, which is half a minute for a million cards. No table goes by its bare name: on PGlite,
 * that would be Ponder's temporary table of the same name.
 */
const INDEXES = {
  // Each order ends with what a search needs to run along it without reading the table.
  card_by_id: sql`${card} (collection, id, folded_name)`,
  card_by_age: sql`${card} (collection, held_since, id, folded_name)`,
  card_by_level: sql`${card} (collection, (-level), id, level, folded_name)`,
  card_of_owner_by_id: sql`${card} (owner, collection, id)`,
  card_of_owner_by_age: sql`${card} (owner, held_since, collection, id)`,
  card_of_owner_by_level: sql`${card} (owner, collection, (-level), id, level)`,
  // The planner takes nearly all cards to be in others' hands, and would pass over an index with no order.
  card_in_others_hands: sql`${card} (holder, held_since, collection, id) where holder <> owner`,
  card_approved_to: sql`${card} (approved) where approved is not null`,
  card_approved_by: sql`${card} (owner) where approved is not null`,
  history_by_block: sql`${history} (collection, block)`,
};

let building: Promise<void> | undefined;
let areBuilt = false;

/** Builds those that are missing, without waiting for them. To be asked once the backfill is done. */
export function hasIndexes(): boolean {
  building ??= build().catch((error: unknown) => {
    console.error(`The index's tables could not be indexed: ${error}`);
    building = undefined;
  });
  return areBuilt;
}

async function build(): Promise<void> {
  for (const [name, definition] of Object.entries(INDEXES)) {
    await writeLong(sql`create index if not exists ${sql.raw(name)} on ${definition}`);
  }
  await refreshStatistics();
  areBuilt = true;
}
