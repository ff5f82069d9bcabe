import { db } from "ponder:api";
import { sql } from "ponder";
import type { Sql } from "./keyset.ts";

/** Ponder's type leaves out what its Drizzle client has. */
interface Transacting {
  transaction<Result>(work: (transaction: typeof db) => Promise<Result>): Promise<Result>;
}

/** Ponder sets the API's connections up for short reads, with 512 MB for each sort. */
function executeWith<Row>(settings: string[], statement: Sql): Promise<Row[]> {
  return (db as unknown as Transacting).transaction(async (transaction) => {
    for (const setting of settings) await transaction.execute(sql.raw(`set local ${setting}`));
    return (await transaction.execute(statement)).rows as Row[];
  });
}

/**
 * Goes through a whole collection. Given more memory, the planner sorts a million rows that an index
 * has in order. Compiling the statement takes longer than it saves.
 */
export function readLong<Row>(query: Sql): Promise<Row[]> {
  return executeWith(["work_mem = '64MB'", "jit = off"], query);
}

export async function writeLong(statement: Sql): Promise<void> {
  const settings = ["transaction_read_only = off", "statement_timeout = 0", "lock_timeout = 0"];
  await executeWith(settings, statement);
}
