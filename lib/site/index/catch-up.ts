import { pause } from "#lib/base/pause.ts";
import type { IndexClient } from "./client.ts";

const POLL_MS = 100;

/** Whether the index reached a block in time. */
export async function catchesUp(
  index: IndexClient,
  block: number,
  withinMs: number,
): Promise<boolean> {
  const deadline = Date.now() + withinMs;
  while ((await index.indexedBlock()) < block) {
    if (Date.now() >= deadline) return false;
    await pause(POLL_MS);
  }
  return true;
}
