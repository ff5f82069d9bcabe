import type { ReactNode } from "react";
import type { Pack } from "#lib/rewards/packs/pack.ts";
import { packPath } from "#lib/site/paths.ts";

/** The version is what the picture is drawn from, so a chain that was reset shows no stale one. */
export function wrapperUrl({ collection, id, name, cardsPerPack }: Pack): string {
  const version = new URLSearchParams({ v: `${cardsPerPack} ${name}` });
  return `${packPath(collection, id)}/image?${version}`;
}

/** Always beside the pack's name, so it needs no text of its own. */
export function Wrapper({ src, className = "" }: { src: string; className?: string }): ReactNode {
  return <img src={src} alt="" className={`aspect-5/7 w-full drop-shadow-lg ${className}`} />;
}
