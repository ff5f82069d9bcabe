import { createIndexClient, type IndexClient } from "#lib/site/index/client.ts";
import { startIndexer } from "#runtime/index/indexer.ts";
import { findFreePort, httpUrl, LOOPBACK } from "#runtime/process/ports.ts";
import type { SiteSettings } from "#lib/site/settings.ts";
import type { DeployedChain } from "../support/deployed-chain.ts";

const PATIENCE_MS = 180_000;

export interface TestIndex {
  index: IndexClient;
  settings: SiteSettings;
  /** Waits until the lists show the chain's last block. */
  caughtUp(): Promise<void>;
  stop(): Promise<void>;
}

/** The indexer without the app, on PGlite unless there is a `databaseUrl`. */
export async function startIndex(
  { deployment, rpcUrl, dataDir, client }: DeployedChain,
  { databaseUrl, ...changes }: Partial<SiteSettings> & { databaseUrl?: string } = {},
): Promise<TestIndex> {
  const indexUrl = httpUrl(LOOPBACK, await findFreePort());
  const settings = { deployment, rpcUrl, indexUrl, isLocalChain: true, ...changes };
  const lines: string[] = [];
  const log = (line: string) => lines.push(line);
  const indexer = await startIndexer({ settings, dataDir, databaseUrl, log });

  async function caughtUp(): Promise<void> {
    const head = await client.getBlockNumber();
    await indexer.reach(head, AbortSignal.timeout(PATIENCE_MS)).catch(() => {
      throw new Error([`The index never reached block ${head}.`, ...lines.slice(-20)].join("\n"));
    });
  }
  return { index: createIndexClient(indexUrl), settings, caughtUp, stop: indexer.stop };
}
