import type { Address } from "viem";
import { attempt } from "#components/base/attempt.ts";
import { createStore } from "#components/base/store.ts";
import type { Entry } from "#lib/holder/door/entries.ts";
import { ANY_CARD, type RuleFields } from "#lib/holder/door/parse-rule.ts";

interface Pages {
  rule: RuleFields;
  /** The oldest first. */
  entries: Entry[];
}

/** What one device keeps of one collection's door. */
export interface DoorBook {
  /** Reads the storage again, since another tab may have written to it. */
  read: () => Pages;
  write: (change: Partial<Pages>) => void;
  /** Unless it `isKept`, the browser's storage is full or forbidden, and a reload loses it. */
  useState: () => Pages & { isKept: boolean };
}

export function openDoorBook(chainId: number, collection: Address): DoorBook {
  const key = `keepsake.door.v1.${chainId}.${collection}`;

  function load(): Pages {
    const saved = attempt(() => JSON.parse(localStorage.getItem(key) ?? ""));
    const entries = Array.isArray(saved?.entries) ? saved.entries : [];
    return { rule: { ...ANY_CARD, ...saved?.rule }, entries };
  }
  const store = createStore({ ...load(), isKept: true });

  function read(): Pages {
    if (store.get().isKept) store.set(load());
    const { rule, entries } = store.get();
    return { rule, entries };
  }

  function write(change: Partial<Pages>): void {
    const pages = { ...read(), ...change };
    const isKept = attempt(() => {
      localStorage.setItem(key, JSON.stringify(pages));
      return true;
    });
    store.set({ ...pages, isKept: isKept ?? false });
  }

  return { read, write, useState: store.useState };
}
