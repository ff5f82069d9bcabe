import { db } from "ponder:api";
import { sql } from "ponder";

let wasReady = false;

/** During the backfill the tables show some past day, and have no indexes. */
export async function isReady(): Promise<boolean> {
  if (wasReady) return true;
  const { rows } = await db.execute(sql`select from _ponder_meta where value->>'is_ready' = '1'`);
  return (wasReady = rows.length > 0);
}

/** A checkpoint is digits: 10 of time, 16 of chain id, 16 of block, and then a place in the block. */
export async function indexedBlock(): Promise<number> {
  const { rows } = await db.execute<{ block: string }>(
    sql`select substring(latest_checkpoint, 27, 16) as block from _ponder_checkpoint`,
  );
  return Number(rows[0]?.block);
}
