import type { Address } from "viem";
import type { Card } from "#lib/site/index/types.ts";

/** A card that has been held for `heldFor` seconds has earned `level`. */
export interface Step {
  heldFor: number;
  level: number;
}

export type StepsByCollection = Record<Address, Step[]>;

export const MAX_STEPS = 20;

export interface Schedule {
  /** Where CardLevels is. */
  contract: Address;
  collection: Address;
  /** Rising in time and in level. Empty if there is no schedule. */
  steps: Step[];
  /** Why the schedule rests, if it does. */
  pause: "owner-changed" | "role-withdrawn" | undefined;
}

/** For the owner. */
export const PAUSES = {
  "owner-changed": "An earlier owner set this schedule, so it is paused. Set it to make it yours.",
  "role-withdrawn": "The levels contract is no longer a minter. Set the schedule to resume it.",
};

export type CardClock = Pick<Card, "id" | "level" | "heldSince" | "counts">;

export interface LevelProgress {
  /** A level that is earned, and waits to be applied. */
  due: number | undefined;
  /** The first step ahead that would raise the card further. */
  next: Step | undefined;
}

export function isInForce({ steps, pause }: Schedule): boolean {
  return steps.length > 0 && pause === undefined;
}

export function levelProgress(steps: Step[], card: CardClock, now: number): LevelProgress {
  const heldFor = card.counts ? now - card.heldSince : 0;
  const above = steps.filter((step) => step.level > card.level);
  return {
    due: above.findLast((step) => step.heldFor <= heldFor)?.level,
    next: above.find((step) => step.heldFor > heldFor),
  };
}
