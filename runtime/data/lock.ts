import { mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { UserError } from "#lib/base/user-error.ts";
import { readRunningSite } from "./running-site.ts";

const SQLITE_BUSY = 5;

export interface Lock {
  close(): void;
}

/**
 * Undefined if another process has it. SQLite serves only as Node's way to a lock of the operating
 * system, which ends with its process and so is never stale after a `kill -9`.
 */
export function tryLock(file: string): Lock | undefined {
  mkdirSync(dirname(file), { recursive: true });
  const lock = new DatabaseSync(file);
  try {
    lock.exec("PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE");
    return lock;
  } catch (cause) {
    lock.close();
    if ((cause as { errcode?: number }).errcode === SQLITE_BUSY) return undefined;
    throw new UserError(`${file} is damaged. It holds no data: delete it.`, { cause });
  }
}

export async function lockDataFolder(dataDir: string): Promise<Lock> {
  const lock = tryLock(join(dataDir, "lock"));
  if (lock) return lock;
  const site = await readRunningSite(dataDir);
  const where = site ? ` (process ${site.pid}, at ${site.appUrl})` : "";
  throw new UserError(
    `Keepsake is already running on ${dataDir}${where}. Stop it, or choose another --data-dir.`,
  );
}
