import { useSyncExternalStore } from "react";

function subscribe(notify: () => void): () => void {
  function onHashChange(): void {
    // Tells Next's router, whose next refresh would otherwise put the old fragment back.
    history.replaceState(null, "", location.href);
    notify();
  }
  addEventListener("hashchange", onHashChange);
  return () => removeEventListener("hashchange", onHashChange);
}

/** The page's fragment, with its "#". Undefined on the server, which is never told it. */
export function useFragment(): string | undefined {
  return useSyncExternalStore(
    subscribe,
    () => location.hash,
    () => undefined,
  );
}
