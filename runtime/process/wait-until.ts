import { setTimeout } from "node:timers/promises";

/** Asks until the answer is truthy. A failed question counts as "not yet". */
export async function waitUntil<T>(
  ask: () => Promise<T>,
  signal: AbortSignal,
): Promise<NonNullable<T>> {
  for (;;) {
    signal.throwIfAborted();
    const answer = await ask().catch(() => undefined);
    if (answer) return answer;
    await setTimeout(50);
  }
}
