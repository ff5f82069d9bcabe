/**
 * On PGlite, Ponder writes a block with no transaction, and its rows show before the checkpoint
 * has moved. Handlers and queries share a process, though not always this module.
 */
import { pause } from "#lib/base/pause.ts";
import type { IndexProgress } from "#lib/site/index/types.ts";

/** Less than the app's patience with the index. */
const WAIT_MS = 2000;
const RETRY_MS = 5;

const shared = globalThis as { keepsakeBlockInHand?: { number: number; at: number } };

/** A handler calls this before it writes. */
export function takeInHand(block: bigint): void {
  if (process.env.DATABASE_URL) return;
  shared.keepsakeBlockInHand = { number: Number(block), at: performance.now() };
}

/**
 * Versions that are of their `block` and of no later one, or a page would keep an old answer under a
 * new version. If a block takes too long, they are marked, and so change again once it is written.
 */
export async function betweenBlocks(read: () => Promise<IndexProgress>): Promise<IndexProgress> {
  for (;;) {
    const progress = await read();
    const inHand = shared.keepsakeBlockInHand;
    if (!inHand || inHand.number <= progress.block) return progress;
    if (performance.now() - inHand.at > WAIT_MS) return marked(progress);
    await pause(RETRY_MS);
  }
}

function marked({ topics, ...progress }: IndexProgress): IndexProgress {
  const entries = Object.entries(topics).map(([topic, version]) => [
    topic,
    `${version}~${progress.block}`,
  ]);
  return { ...progress, topics: Object.fromEntries(entries) };
}
