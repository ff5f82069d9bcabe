"use client";

import type { ReactNode } from "react";
import { useChainTime } from "#components/site/status-context.tsx";
import { Badge } from "#components/ui/badge.tsx";
import { type CardClock, levelProgress, type Step } from "#lib/rewards/levels/schedule.ts";

/** Marks a card in a list whose next level waits to be applied. */
export function EarnedLevel({ steps, card }: { steps: Step[]; card: CardClock }): ReactNode {
  const { due } = levelProgress(steps, card, useChainTime());
  return due && <Badge tone="accent">Level {due} earned</Badge>;
}
