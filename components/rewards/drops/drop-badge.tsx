"use client";

import type { ReactNode } from "react";
import { useChainTime } from "#components/site/status-context.tsx";
import { Badge } from "#components/ui/badge.tsx";
import { type Drop, type DropState, dropState, isOver } from "#lib/rewards/drops/drop.ts";

const LABELS: Record<DropState, string> = {
  open: "Open",
  upcoming: "Not open yet",
  publishing: "List incomplete",
  "role-withdrawn": "Paused",
  "owner-changed": "Stopped",
  capped: "Cap reached",
  ended: "Ended",
  "sold-out": "All claimed",
  closed: "Closed",
};

export function DropBadge({ drop }: { drop: Drop }): ReactNode {
  const state = dropState(drop, useChainTime());
  const tone = state === "open" ? "accent" : isOver(state) ? "plain" : "warning";
  return <Badge tone={tone}>{LABELS[state]}</Badge>;
}
