import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import { z } from "zod";
import { UserError } from "#lib/base/user-error.ts";
import { readJsonFile, writeJsonFile } from "../data/json-file.ts";
import { writeAtomically } from "../data/write-atomically.ts";
import type { AnvilControls } from "./anvil.ts";

const unzip = promisify(gunzip);
const clockSchema = z.object({ secondsAhead: z.number() });

/** The local chain on disk. States stay gzipped as Anvil hands them over, checksum and all. */
export function chainFiles(dataDir: string): Record<"state" | "backup" | "clock" | "load", string> {
  const folder = join(dataDir, "chain");
  return {
    state: join(folder, "state.json.gz"),
    /** The state as it was at the last successful start. */
    backup: join(folder, "state.backup.json.gz"),
    clock: join(folder, "clock.json"),
    load: join(folder, "loading.json"),
  };
}

export function damagedStateError(dataDir: string, cause?: unknown): UserError {
  const { state, backup } = chainFiles(dataDir);
  const restore = existsSync(backup)
    ? `To go back to the last start, copy ${backup} over it. `
    : "Restore it from a copy. ";
  return new UserError(
    `The saved chain ${state} is ${existsSync(state) ? "damaged" : "missing"}, and nothing was ` +
      `changed. ${restore}To begin afresh, move ${dataDir} away or choose another --data-dir.`,
    { cause },
  );
}

/** The saved state's JSON, or undefined for a new chain. */
export async function readSavedState(dataDir: string): Promise<Buffer | undefined> {
  const { state, backup } = chainFiles(dataDir);
  if (!existsSync(state) && !existsSync(backup)) return undefined;
  try {
    return await unzip(await readFile(state));
  } catch (cause) {
    throw damagedStateError(dataDir, cause);
  }
}

/** How far the chain's clock had been moved ahead of this machine's. */
export async function readSecondsAhead(dataDir: string): Promise<number> {
  const cure = "Delete it: the chain's clock will go on from its last block.";
  return (await readJsonFile(chainFiles(dataDir).clock, clockSchema, cure))?.secondsAhead ?? 0;
}

interface Dump {
  zipped: Buffer;
  /** The hash of its last block. */
  hash: string;
}

/** Anvil goes on mining while it dumps, and a dump that a block fell into is torn. */
async function dumpIfIdle(controls: AnvilControls): Promise<Dump | undefined> {
  const { hash } = await controls.getBlock();
  const zipped = Buffer.from((await controls.dumpState()).slice(2), "hex");
  return (await controls.getBlock()).hash === hash ? { zipped, hash } : undefined;
}

/** Transactions wait in the pool meanwhile, and are mined straight after. */
async function dumpWithMiningPaused(controls: AnvilControls): Promise<Dump> {
  const isMining = await controls.getAutomine();
  if (isMining) await controls.setAutomine(false);
  try {
    let dump: Dump | undefined;
    while (!dump) dump = await dumpIfIdle(controls);
    return dump;
  } finally {
    if (isMining) await controls.setAutomine(true);
  }
}

/** Saves the chain as it is now, and returns the hash of its last block. */
export async function saveChain(controls: AnvilControls, dataDir: string): Promise<string> {
  const files = chainFiles(dataDir);
  const { zipped, hash } = (await dumpIfIdle(controls)) ?? (await dumpWithMiningPaused(controls));
  await writeAtomically(files.state, zipped);

  const { timestamp } = await controls.getBlock({ blockTag: "pending" });
  const secondsAhead = Math.max(0, Number(timestamp) - Math.floor(Date.now() / 1000));
  await writeJsonFile(files.clock, { secondsAhead });
  return hash;
}
