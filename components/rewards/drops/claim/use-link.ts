import { useMemo } from "react";
import { useFragment } from "#components/base/use-fragment.ts";
import { parseLinkFragment } from "#lib/rewards/drops/links.ts";
import type { Visitor } from "#lib/rewards/drops/read-standing.ts";

/** The claim link that this page was opened with. */
export function useLink(): Visitor["link"] {
  const fragment = useFragment() ?? "";
  return useMemo(() => {
    // Other fragments are places on the page.
    if (!/^#v\d/.test(fragment)) return undefined;
    return parseLinkFragment(fragment) ?? "damaged";
  }, [fragment]);
}
