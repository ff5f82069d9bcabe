import { useMemo, useSyncExternalStore } from "react";
import { useSite } from "#components/site/site-context.tsx";
import { type Setting, settingSchema } from "#lib/issuer/settings/setting.ts";
import { useConsole } from "./console-context.tsx";

export interface Staged {
  settings: Setting[];
  add: (setting: Setting) => void;
  remove: (settings: Setting[]) => void;
}

const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function parse(json: string | null): Setting[] {
  try {
    return settingSchema.array().parse(JSON.parse(json ?? "[]"));
  } catch {
    return [];
  }
}

/** The settings that wait to be saved together. The tab keeps them, even through a reload. */
export function useStaged(): Staged {
  const { chain } = useSite();
  const { collection } = useConsole();
  const storageKey = `keepsake.staged.v1.${chain.id}.${collection}`;
  const read = (): string | null => sessionStorage.getItem(storageKey);
  const json = useSyncExternalStore(subscribe, read, () => null);

  function replace(outgoing: Setting[], incoming: Setting[]): void {
    const kept = parse(read()).filter(({ key }) => !outgoing.some((other) => other.key === key));
    sessionStorage.setItem(storageKey, JSON.stringify([...kept, ...incoming]));
    for (const listener of listeners) listener();
  }

  return {
    settings: useMemo(() => parse(json), [json]),
    add: (setting) => replace([setting], [setting]),
    remove: (settings) => replace(settings, []),
  };
}
