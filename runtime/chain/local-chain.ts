import { readFile, rm, writeFile } from "node:fs/promises";
import { setTimeout } from "node:timers/promises";
import { explainError } from "#lib/chain/errors/explain.ts";
import { writeAtomically } from "../data/write-atomically.ts";
import { type Anvil, startAnvil } from "./anvil.ts";
import {
  chainFiles,
  damagedStateError,
  readSavedState,
  readSecondsAhead,
  saveChain,
} from "./saved-chain.ts";

/** With the time that a save takes, this keeps what a `kill -9` can lose under five seconds. */
const SAVE_INTERVAL_MS = 2000;

export interface LocalChainOptions {
  dataDir: string;
  port: number;
  /** For a new chain: the time of its first block. */
  genesisTime: number;
  /** Gives the chain what it lacks. Nothing is saved before this ends, so it is all or none. */
  prepare: (anvil: Anvil, isNew: boolean) => Promise<void>;
  log: (line: string) => void;
  signal: AbortSignal;
}

async function restore({ dataDir, port, signal }: LocalChainOptions, json: Buffer): Promise<Anvil> {
  const files = chainFiles(dataDir);
  await writeFile(files.load, json);
  try {
    return await startAnvil({ port, signal, flags: ["--load-state", files.load] });
  } catch (error) {
    const isRefused = explainError(error).includes("--load-state");
    throw isRefused ? damagedStateError(dataDir, error) : error;
  } finally {
    await rm(files.load);
  }
}

/** Cards go on ageing while Keepsake is stopped, and days that were skipped stay skipped. */
export async function resumeClock(
  { controls }: Pick<Anvil, "controls">,
  secondsAhead: number,
): Promise<void> {
  const { timestamp } = await controls.getBlock();
  const now = Math.max(Number(timestamp), Math.floor(Date.now() / 1000) + secondsAhead);
  await controls.request<{ Method: "evm_setTime"; Parameters: [number]; ReturnType: number }>({
    method: "evm_setTime",
    params: [now],
  });
}

async function keepSaving(
  { controls }: Anvil,
  { dataDir, log }: LocalChainOptions,
  savedHash: string,
  until: AbortSignal,
): Promise<void> {
  while (await setTimeout(SAVE_INTERVAL_MS, true, { signal: until }).catch(() => false)) {
    try {
      const { hash } = await controls.getBlock();
      if (hash !== savedHash) savedHash = await saveChain(controls, dataDir);
    } catch (error) {
      if (!until.aborted) log(`The local chain could not be saved: ${explainError(error)}`);
    }
  }
}

/** Anvil with a memory: it resumes from the data folder, and is saved whenever it has moved. */
export async function startLocalChain(options: LocalChainOptions): Promise<Anvil> {
  const { dataDir, port, genesisTime, prepare, signal } = options;
  const files = chainFiles(dataDir);
  const saved = await readSavedState(dataDir);
  const secondsAhead = saved ? await readSecondsAhead(dataDir) : 0;
  const anvil = saved
    ? await restore(options, saved)
    : await startAnvil({ port, signal, flags: ["--timestamp", `${genesisTime}`] });

  let savedHash: string;
  try {
    if (saved) await resumeClock(anvil, secondsAhead);
    await prepare(anvil, !saved);
    await resumeClock(anvil, secondsAhead);
    savedHash = await saveChain(anvil.controls, dataDir);
    await writeAtomically(files.backup, await readFile(files.state));
  } catch (error) {
    await anvil.stop();
    throw error;
  }

  const stopping = new AbortController();
  const until = AbortSignal.any([stopping.signal, anvil.ended]);
  const saving = keepSaving(anvil, options, savedHash, until);
  return {
    ...anvil,
    async stop() {
      stopping.abort();
      await saving;
      try {
        if (!anvil.ended.aborted) await saveChain(anvil.controls, dataDir);
      } finally {
        await anvil.stop();
      }
    },
  };
}
