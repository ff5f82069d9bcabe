import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import { z } from "zod";
import { UserError } from "../errors/user-error.ts";
import { readJsonFile, writeJsonFile } from "../files/json-file.ts";
import { writeAtomically } from "../files/write-atomically.ts";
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
  block: { number: string };
  best_block_number: number;
  blocks: { header: { number: string } }[];
  accounts: Record<string, { nonce: number } | undefined>;
}

/** Anvil goes on mining while it dumps, so a dump can hold a part of the block after its last. */
async function isWhole(controls: AnvilControls, zipped: Buffer): Promise<boolean> {
  const dump: Dump = JSON.parse((await unzip(zipped)).toString());
  const last = dump.best_block_number;
  const lastListed = dump.blocks.reduce((max, { header }) => Math.max(max, +header.number), 0);
  if (Number(dump.block.number) !== last || lastListed !== last) return false;

  if ((await controls.getBlockNumber()) <= last) return true;
  const next = await controls.getBlock({
    blockNumber: BigInt(last + 1),
    includeTransactions: true,
  });
  return next.transactions.every(({ from, nonce }) => (dump.accounts[from]?.nonce ?? 0) <= nonce);
}

/** Saves the chain as it is now, and returns the hash of a block that the saved state includes. */
export async function saveChain(controls: AnvilControls, dataDir: string): Promise<string> {
  const files = chainFiles(dataDir);
  for (;;) {
    const { hash } = await controls.getBlock();
    const zipped = Buffer.from((await controls.dumpState()).slice(2), "hex");
    const wasIdle = (await controls.getBlock()).hash === hash;
    if (!wasIdle && !(await isWhole(controls, zipped))) continue;

    const { timestamp } = await controls.getBlock({ blockTag: "pending" });
    const secondsAhead = Math.max(0, Number(timestamp) - Math.floor(Date.now() / 1000));
    await writeAtomically(files.state, zipped);
    await writeJsonFile(files.clock, { secondsAhead });
    return hash;
  }
}
