"use client";

import type { ReactNode } from "react";
import { Notice } from "#components/ui/notice.tsx";
import type { Trouble } from "#lib/site/live/news.ts";
import { useTrouble } from "./status-context.tsx";

const STILL_WORKS = "A card's page, minting and sending still work.";

const SENTENCES: Record<Trouble, string> = {
  "site-down": "This site's server isn't answering, so what you see may be out of date.",
  "chain-down": "The chain's RPC endpoint isn't answering, so nothing can be sent for now.",
  "index-down": `The index is down or still starting, so lists are unavailable. ${STILL_WORKS}`,
  "index-behind": `The index is behind the chain, so lists may be out of date. ${STILL_WORKS}`,
};

export function TroubleBanner(): ReactNode {
  const trouble = useTrouble();
  if (!trouble) return null;
  return <Notice tone="warning">{SENTENCES[trouble]} This page will catch up by itself.</Notice>;
}
