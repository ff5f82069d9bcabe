import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { explainError } from "#lib/chain/errors/explain.ts";
import { createIndexClient } from "#lib/site/index/client.ts";
import { prepareIndexer } from "./launch.ts";
import type { SiteSettings } from "#lib/site/settings.ts";
import { packageFolder, prepareIndexerRoot } from "./indexer-root.ts";
import { childEnvironment } from "../process/installation.ts";
import { type Service, startService } from "../process/service.ts";
import { waitUntil } from "../process/wait-until.ts";

const RESTART_DELAY_MS = 3000;
/** No fault on the local chain, which makes a block only for a transaction. */
const IDLE_WARNING = "No new block received";

export interface IndexerOptions {
  settings: SiteSettings;
  dataDir: string;
  databaseUrl?: string;
  /** The seconds between two looks at the head of a chain that is not local. */
  interval?: number;
  log: (line: string) => void;
}

export interface Indexer {
  /** Waits until the lists include a block. */
  reach(block: bigint | number, signal: AbortSignal): Promise<void>;
  stop(): Promise<void>;
}

/** Starts the index without waiting for it, and starts it again whenever it ends. */
export async function startIndexer(options: IndexerOptions): Promise<Indexer> {
  const { settings, dataDir, databaseUrl, interval = 1, log } = options;
  const root = await prepareIndexerRoot(dataDir);
  const ponder = join(packageFolder("ponder"), "dist/esm/bin/ponder.js");
  const stopping = new AbortController();
  const { signal } = stopping;

  // Once in a run: an endpoint that withholds a log would be asked for the whole past again and again.
  let mayRebuild = true;

  async function launch(): Promise<Service> {
    const place = { root, dataDir, databaseUrl };
    const { args, env, isRebuild } = await prepareIndexer({ settings, ...place, mayRebuild });
    if (isRebuild) log("The index was found to be damaged, and is being built anew.");
    mayRebuild &&= !isRebuild;
    // Ponder's use of pg is deprecated, which is nothing that an operator could mend.
    const command = [process.execPath, "--no-deprecation", ponder, ...args, "--log-level", "warn"];
    return startService({
      name: "index",
      command,
      cwd: root,
      env: childEnvironment({ ...env, KEEPSAKE_INDEX_INTERVAL: `${interval}` }),
      log(line) {
        const isIdle = settings.isLocalChain && line.includes(IDLE_WARNING);
        if (!isIdle && !signal.aborted) log(line);
      },
    });
  }

  let service = await launch();

  // Ponder exits when it loses its database or its chain. The app serves what it can meanwhile.
  async function keepRunning(): Promise<void> {
    for (;;) {
      await service.exitCode;
      if (!signal.aborted) log("The index stopped, and will be started again.");
      if (!(await setTimeout(RESTART_DELAY_MS, true, { signal }).catch(() => false))) return;
      try {
        service = await launch();
      } catch (error) {
        log(explainError(error));
      }
      if (signal.aborted) return service.stop();
    }
  }
  const running = keepRunning();

  const index = createIndexClient(settings.indexUrl);
  return {
    async reach(block, until) {
      await waitUntil(async () => (await index.indexedBlock()) >= block, until);
    },
    async stop() {
      stopping.abort();
      await Promise.all([service.stop(), running]);
    },
  };
}
