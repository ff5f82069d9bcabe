import { once } from "node:events";
import type { Address } from "viem";
import { localChain } from "#lib/chain/local.ts";
import { findFreePort } from "#runtime/process/ports.ts";
import { waitUntil } from "#runtime/process/wait-until.ts";
import { accessChain, type ChainAccess } from "./chain.ts";
import { type CliOptions, runCli } from "./cli.ts";

/** Only a bound on a hang: how fast a start is belongs to the benchmark. */
const PATIENCE_MS = 300_000;

export interface RunningKeepsake {
  url: string;
  factory: Address;
  /** What `start --json` printed. */
  announced: Record<string, unknown>;
  /** The JSON that a path answers with. */
  get<Body>(path: string): Promise<Body>;
  /** Waits until the index has all that the chain has. */
  indexed(): Promise<void>;
  /** Signals the process, and returns how it ended and all that it printed. */
  stop(signal?: NodeJS.Signals): Promise<{ exitCode?: number; output: string }>;
}

export function eventually<T>(ask: () => Promise<T>): Promise<NonNullable<T>> {
  return waitUntil(ask, AbortSignal.timeout(PATIENCE_MS));
}

/** Runs `keepsake start` as a real process on a free port, until it says that it is running. */
export async function startKeepsake(
  flags: string[],
  options?: CliOptions,
): Promise<RunningKeepsake> {
  const port = `${await findFreePort()}`;
  const child = runCli(["start", "--json", "--port", port, ...flags], options);
  const failure = child.then(({ stderr }) => Promise.reject(new Error(`It ended: ${stderr}`)));
  const [announcement] = await Promise.race([once(child.stdout, "data"), failure]);
  const announced = JSON.parse(announcement);
  const { url, factory } = announced;

  const get = async <Body>(path: string) => (await fetch(url + path)).json() as Promise<Body>;
  return {
    url,
    factory,
    announced,
    get,
    async indexed() {
      await eventually(async () => {
        const status = await get<{ chainBlock: number; indexedBlock: number }>("/api/v1/status");
        return Number.isInteger(status.indexedBlock) && status.indexedBlock === status.chainBlock;
      });
    },
    async stop(signal = "SIGINT") {
      child.kill(signal);
      const { exitCode, stdout, stderr } = await child;
      return { exitCode, output: `${stdout}\n${stderr}` };
    },
  };
}

/** `keepsake start` with a local chain of its own. */
export async function startLocalKeepsake(
  dataDir: string,
  flags: string[] = [],
): Promise<RunningKeepsake & { chain: ChainAccess }> {
  const port = await findFreePort();
  const site = await startKeepsake(["--data-dir", dataDir, "--chain-port", `${port}`, ...flags]);
  return { ...site, chain: accessChain(localChain, `http://127.0.0.1:${port}`, dataDir) };
}
