"use client";

import { createContext, type ReactNode, use, useLayoutEffect, useState } from "react";
import type { PublicSite } from "#lib/site/public-site.ts";

const SiteContext = createContext<PublicSite | undefined>(undefined);
let mountedSite: PublicSite | undefined;

export function SiteProvider(props: { site: PublicSite; children: ReactNode }): ReactNode {
  // Every refresh brings an equal copy, which would render all that uses it again.
  const [site] = useState(props.site);
  useLayoutEffect(() => {
    mountedSite = site;
  }, [site]);
  return <SiteContext value={site}>{props.children}</SiteContext>;
}

export function useSite(): PublicSite {
  return use(SiteContext) ?? currentSite();
}

/** For event handlers and effects, where no hook can be called. */
export function currentSite(): PublicSite {
  if (!mountedSite) throw new Error("The site is known only once SiteProvider has mounted.");
  return mountedSite;
}
