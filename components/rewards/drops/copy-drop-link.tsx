import type { ReactNode } from "react";
import { LinkButton } from "#components/holder/sharing/link-button.tsx";
import type { Drop } from "#lib/rewards/drops/drop.ts";
import { dropPath } from "#lib/site/paths.ts";

const CLAIMS_NOTHING =
  "It shows the drop but claims nothing: each person needs their own claim link.";

export function CopyDropLink({ drop }: { drop: Drop }): ReactNode {
  const caveat = drop.kind === "links" ? CLAIMS_NOTHING : undefined;
  return <LinkButton path={dropPath(drop.collection, drop.id)} caveat={caveat} />;
}
