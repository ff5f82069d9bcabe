import { createStore } from "#components/base/store.ts";
import { isUnderWay, type Run, waitingFor } from "./run.ts";
import { forgetWaiting, isSaved, savePending, saveWaiting } from "./saved-runs.ts";

export { isUnderWay };

interface RunState {
  /** One run at a time has the dialog, which is also why a double click sends once. */
  run?: Run;
  isHidden: boolean;
  /** Runs that wait for others, or have ended since. They hold nothing up. */
  aside: Run[];
}

export const runStore = createStore<RunState>({ isHidden: false, aside: [] });

const asideWithout = ({ id }: Run): Run[] => runStore.get().aside.filter((run) => run.id !== id);

export function isAside({ id }: Run): boolean {
  return runStore.get().aside.some((run) => run.id === id);
}

/** Gives a run the dialog. */
export function setRun(run: Run | undefined): void {
  const { isHidden } = runStore.get();
  runStore.set({ run, isHidden: isHidden && run !== undefined && isUnderWay(run) });
  savePending(run);
}

/** Takes a run's news, wherever it is shown. */
export function updateRun(run: Run): void {
  const { name } = run.stage;
  if (name === "signing") forgetWaiting(run);
  else if (waitingFor(run) || (!isUnderWay(run) && isSaved(run))) saveWaiting(run);

  if (isAside(run)) {
    runStore.set({ aside: runStore.get().aside.map((old) => (old.id === run.id ? run : old)) });
    return;
  }
  setRun(run);
  if (runStore.get().isHidden && waitingFor(run)) dismissRun();
}

/** Closes the dialog. A run that is under way goes on behind it. */
export function dismissRun(): void {
  const { run, aside } = runStore.get();
  if (!run) return;
  if (waitingFor(run)) {
    runStore.set({ aside: [...aside, run] });
    setRun(undefined);
    run.settle({ status: "waiting", receipts: [] });
  } else if (isUnderWay(run)) {
    runStore.set({ isHidden: true });
  } else {
    abandonRun(run);
  }
}

/** Brings back a run that was set aside, unless another has the dialog. */
export function showRun(run: Run): void {
  if (runStore.get().run) return runStore.set({ isHidden: false });
  runStore.set({ aside: asideWithout(run) });
  setRun(run);
}

export function abandonRun(run: Run): void {
  forgetWaiting(run);
  dropRun(run);
}

/** Ends a run in this tab alone. */
export function dropRun(run: Run): void {
  run.waiting.abort();
  run.settle({ status: "declined", receipts: [] });
  runStore.set({ aside: asideWithout(run) });
  if (runStore.get().run?.id === run.id) setRun(undefined);
}
