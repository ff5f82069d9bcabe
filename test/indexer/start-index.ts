import { createIndexClient, type IndexClient } from "#lib/site/index/client.ts";
import { type IndexerOptions, startIndexer } from "#runtime/index/indexer.ts";
import { findFreePort, httpUrl, LOOPBACK } from "#runtime/process/ports.ts";
import { waitUntil } from "#runtime/process/wait-until.ts";
import type { SiteSettings } from "#lib/site/settings.ts";
import type { ChainAccess } from "../support/chain.ts";
import type { DeployedAccess } from "../support/deployed-chain.ts";

const PATIENCE_MS = 180_000;

export interface TestIndex {
  index: IndexClient;
  settings: SiteSettings;
  /** What it has printed. */
  lines: string[];
  /** Waits until the lists show the chain's last block. */
  caughtUp(): Promise<void>;
  until<Answer>(ask: () => Promise<Answer>): Promise<NonNullable<Answer>>;
  stop(): Promise<void>;
}

/** The indexer without the app, on PGlite unless there is a `databaseUrl`. */
export async function startIndex(
  { deployment, rpcUrl, dataDir, client }: ChainAccess & DeployedAccess,
  {
    databaseUrl,
    interval,
    ...changes
  }: Partial<SiteSettings> & Pick<IndexerOptions, "databaseUrl" | "interval"> = {},
): Promise<TestIndex> {
  const indexUrl = httpUrl(LOOPBACK, await findFreePort());
  const settings = { deployment, rpcUrl, indexUrl, isLocalChain: true, ...changes };
  const lines: string[] = [];
  const log = (line: string) => lines.push(line);
  const indexer = await startIndexer({ settings, dataDir, databaseUrl, interval, log });

  const index = createIndexClient(indexUrl);

  function until<Answer>(ask: () => Promise<Answer>): Promise<NonNullable<Answer>> {
    return waitUntil(ask, AbortSignal.timeout(PATIENCE_MS)).catch(() => {
      throw new Error([`The index never met ${ask}`, ...lines.slice(-20)].join("\n"));
    });
  }

  async function caughtUp(): Promise<void> {
    const head = await client.getBlockNumber();
    await until(async () => (await index.indexedBlock()) >= head);
  }
  return { index, settings, lines, caughtUp, until, stop: indexer.stop };
}
