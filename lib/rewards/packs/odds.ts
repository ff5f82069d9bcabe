import { formatNumber } from "#lib/base/format/count.ts";
import type { PackCard } from "#lib/site/index/pack-types.ts";

export type { PackCard };

export const MAX_WEIGHT = 2 ** 32 - 1;

export function totalWeight(odds: readonly PackCard[]): number {
  return odds.reduce((sum, { weight }) => sum + weight, 0);
}

/** The commonest first. The first of all is what the contract gives once a hash has expired. */
export function byRarity(a: PackCard, b: PackCard): number {
  return b.weight - a.weight || a.level - b.level;
}

/** "12.5%" or "1 in 2,000". What is rounded says so. */
export function formatChance(weight: number, total: number): string {
  const isSlim = weight * 1000 < total;
  const exact = isSlim ? total / weight : (weight * 10_000) / total;
  // Only a certainty reads as 100%.
  const shown = isSlim || weight === total ? Math.round(exact) : Math.min(Math.round(exact), 9999);
  const text = isSlim ? `1 in ${formatNumber(shown)}` : `${shown / 100}%`;
  return shown === exact ? text : `about ${text}`;
}
