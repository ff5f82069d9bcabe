import { useSyncExternalStore } from "react";

export interface Store<State> {
  get: () => State;
  set: (change: Partial<State>) => void;
  useState: () => State;
}

/**
 * State that lives outside React, so that a part which is loaded later, such as the wallet, can
 * fill it without wrapping, and so remounting, the page. The server renders the initial state.
 */
export function createStore<State extends object>(initial: State): Store<State> {
  let state = initial;
  const listeners = new Set<() => void>();
  const get = (): State => state;
  const subscribe = (listener: () => void): (() => void) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };

  return {
    get,
    set(change) {
      state = { ...state, ...change };
      for (const listener of listeners) listener();
    },
    useState: () => useSyncExternalStore(subscribe, get, () => initial),
  };
}
