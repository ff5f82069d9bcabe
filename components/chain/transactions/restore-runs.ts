import type { Run } from "./run.ts";
import { dropRun, runStore, setRun } from "./run-store.ts";
import { readPending, readWaiting } from "./saved-runs.ts";

async function resume(run: Run): Promise<void> {
  if (run.stage.name === "pending") (await import("./runner.ts")).resumeRun(run);
}

function adoptWaiting(): void {
  const { run, aside } = runStore.get();
  const known = [run, ...aside].map((each) => each?.id);
  const found = readWaiting().filter(({ id }) => !known.includes(id));
  runStore.set({ aside: [...aside, ...found] });
  found.forEach(resume);
}

/** Another tab has proposed something, or has dismissed a run or gone on with it. */
function agreeWithOtherTabs({ key, newValue }: StorageEvent): void {
  const { run, aside } = runStore.get();
  const named = [run, ...aside].find((each) => each && key?.endsWith(`.${each.id}`));
  if (named && newValue === null) dropRun(named);
  adoptWaiting();
}

/** Follows again what an earlier page left under way. Returns what stops it. */
export function restoreRuns(): () => void {
  const pending = runStore.get().run ? undefined : readPending();
  if (pending) {
    setRun(pending);
    void resume(pending);
  }
  adoptWaiting();
  addEventListener("storage", agreeWithOtherTabs);
  return () => removeEventListener("storage", agreeWithOtherTabs);
}
