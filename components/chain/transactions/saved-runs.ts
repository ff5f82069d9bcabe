import { attempt } from "#components/base/attempt.ts";
import { currentSite } from "#components/site/site-context.tsx";
import { newRunId, type Run, waitingFor } from "./run.ts";

/** In the tab's storage: the transaction that is waiting to be mined. */
const PENDING_KEY = "keepsake.pending.v1";

/** In the browser's storage, a key each: runs that wait for others, until their end is seen. */
const waitingKey = (id = ""): string => `keepsake.waiting.v1.${currentSite().chain.id}.${id}`;

function write(run: Run): string {
  const saved = { ...run, plan: { ...run.plan, calls: [] }, waiting: undefined };
  return JSON.stringify(saved, (_, value) =>
    typeof value === "bigint" ? { bigint: `${value}` } : value,
  );
}

function read(text: string | null): Run | undefined {
  const saved = JSON.parse(text ?? "null", (_, value) =>
    value?.bigint ? BigInt(value.bigint) : value,
  );
  if (!saved?.plan || !saved.stage) return undefined;
  return {
    id: newRunId(),
    calls: [],
    ...saved,
    waiting: new AbortController(),
    settle: () => undefined,
  };
}

const withoutCalls = (run: Run): Run => ({ ...run, calls: [] });

export function savePending(run: Run | undefined): void {
  attempt(() =>
    run?.stage.name === "pending" && !waitingFor(run)
      ? sessionStorage.setItem(PENDING_KEY, write(withoutCalls(run)))
      : sessionStorage.removeItem(PENDING_KEY),
  );
}

export function readPending(): Run | undefined {
  return attempt(() => read(sessionStorage.getItem(PENDING_KEY)));
}

/** With its calls, if there is room, so that later steps can follow on another day. */
export function saveWaiting(run: Run): void {
  const save = (kept: Run): boolean | undefined =>
    attempt(() => {
      localStorage.setItem(waitingKey(run.id), write(kept));
      return true;
    });
  if (!save(run)) save(withoutCalls(run));
}

export function isSaved({ id }: Run): boolean {
  return attempt(() => waitingKey(id) in localStorage) ?? false;
}

export function forgetWaiting({ id }: Run): void {
  attempt(() => localStorage.removeItem(waitingKey(id)));
}

export function readWaiting(): Run[] {
  return (attempt(() => Object.keys(localStorage)) ?? [])
    .filter((key) => key.startsWith(waitingKey()))
    .flatMap((key) => attempt(() => read(localStorage.getItem(key))) ?? []);
}
