import { createStore } from "#components/base/store.ts";

export const staleStore = createStore({ changes: 0 });

/** Has the open page read again all that it shows. */
export function markStale(): void {
  staleStore.set({ changes: staleStore.get().changes + 1 });
}
