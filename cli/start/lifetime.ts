import { once } from "node:events";
import type { Service } from "#runtime/process/service.ts";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export interface Lifetime {
  /** Aborted when the user asks to stop, or when a service that the site depends on ends. */
  signal: AbortSignal;
  /** Runs at the end, before whatever was deferred earlier. */
  defer(cleanUp: () => unknown): void;
  /** Stops the service at the end, and brings the end about if the service ends first. */
  dependOn(service: Service): void;
}

/** Runs `begin`, stays until told to stop, and then undoes everything in reverse order. */
export async function runUntilStopped(begin: (lifetime: Lifetime) => Promise<void>): Promise<void> {
  const ending = new AbortController();
  const { signal } = ending;
  const asked = new Error("Asked to stop.");
  // These stay: npm repeats a Ctrl-C, and the repeat must not cut the last save short.
  for (const name of STOP_SIGNALS) process.on(name, () => ending.abort(asked));

  const cleanUps = new AsyncDisposableStack();
  try {
    await begin({
      signal,
      defer: (cleanUp) => cleanUps.defer(async () => void (await cleanUp())),
      dependOn({ ended, stop }) {
        cleanUps.defer(stop);
        ended.addEventListener("abort", () => ending.abort(ended.reason));
      },
    });
    if (!signal.aborted) await once(signal, "abort");
    throw signal.reason;
  } catch (error) {
    if (signal.reason !== asked) throw signal.reason ?? error;
  } finally {
    await cleanUps.disposeAsync();
  }
}
