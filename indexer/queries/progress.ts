import { db } from "ponder:api";
import { sql } from "ponder";
import type { IndexProgress } from "#lib/site/index/types.ts";
import type { Topic } from "#lib/site/live/topics.ts";
import { hasIndexes } from "./indexes.ts";
import type { Sql } from "./keyset.ts";
import { SITE_VERSION, versionsOf } from "./versions.ts";

// A checkpoint is digits: 10 of time, 16 of chain id, 16 of block, and then a place in the block.
export const CHECKPOINT_TIME: Sql = sql`substring(latest_checkpoint, 1, 10)::float8`;
export const CHECKPOINT_BLOCK: Sql = sql`substring(latest_checkpoint, 27, 16)::float8`;

let wasReady = false;

/** During the backfill the tables show some past day, and have no indexes. */
export async function isReady(): Promise<boolean> {
  if (wasReady) return true;
  const { rows } = await db.execute(sql`select from _ponder_meta where value->>'is_ready' = '1'`);
  return (wasReady = rows.length > 0 && hasIndexes());
}

/** One statement, so that every version is of the same block. */
export async function progress(asked: Topic[] = []): Promise<IndexProgress> {
  const { rows } = await db.execute(sql`
    select ${CHECKPOINT_BLOCK} as block, ${CHECKPOINT_TIME} as time, ${SITE_VERSION} as version,
      ${versionsOf(asked.filter((topic) => topic !== "site"))} as topics
    from _ponder_checkpoint`);
  const { topics, ...progress } = rows[0] as IndexProgress;
  return { ...progress, topics: { ...topics, site: progress.version } };
}
