import { useMemo, useSyncExternalStore } from "react";
import { parseLinkFragment } from "#lib/rewards/drops/links.ts";
import type { Visitor } from "#lib/rewards/drops/read-standing.ts";

function subscribe(notify: () => void): () => void {
  function onHashChange(): void {
    // Tells Next's router, whose next refresh would otherwise put the old fragment back.
    history.replaceState(null, "", location.href);
    notify();
  }
  addEventListener("hashchange", onHashChange);
  return () => removeEventListener("hashchange", onHashChange);
}

/** The claim link that this page was opened with. */
export function useLink(): Visitor["link"] {
  const fragment = useSyncExternalStore(
    subscribe,
    () => location.hash,
    () => "",
  );
  return useMemo(() => {
    // Other fragments are places on the page.
    if (!/^#v\d/.test(fragment)) return undefined;
    return parseLinkFragment(fragment) ?? "damaged";
  }, [fragment]);
}
