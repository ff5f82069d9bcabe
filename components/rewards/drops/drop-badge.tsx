"use client";

import type { ReactNode } from "react";
import { useChainTime } from "#components/site/status-context.tsx";
import { Badge } from "#components/ui/badge.tsx";
import { type Drop, DROP_STATE_LABELS, dropState, isOver } from "#lib/rewards/drops/drop.ts";

export function DropBadge({ drop }: { drop: Drop }): ReactNode {
  const state = dropState(drop, useChainTime());
  const tone = state === "open" ? "accent" : isOver(state) ? "plain" : "warning";
  return <Badge tone={tone}>{DROP_STATE_LABELS[state]}</Badge>;
}
