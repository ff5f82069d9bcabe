import type { Address } from "viem";
import type { CardEvent } from "#lib/site/index/types.ts";

/** `end` is null for a period that goes on. */
export interface Period {
  start: number;
  end: number | null;
}

/** One run of a card's clock. */
export interface Tenure extends Period {
  holder: Address;
  /** When the clock ran while someone else owned the card. */
  away: Period[];
}

/** A card's holders, from its history. Both run from the newest to the oldest. */
export function tenuresOf(history: readonly CardEvent[]): Tenure[] {
  const tenures: Tenure[] = [];
  for (const { time, owner, holder, heldSince } of history.toReversed()) {
    let tenure = tenures.at(-1);
    const absence = tenure?.away.findLast(({ end }) => end === null);
    const goesOn = tenure?.holder === holder && tenure.start === heldSince;
    if (absence && (!goesOn || owner === holder)) absence.end = time;

    if (!goesOn) {
      if (tenure) tenure.end = time;
      if (!holder) break;
      tenure = { holder, start: heldSince, end: null, away: [] };
      tenures.push(tenure);
    }
    if (owner !== holder && !(goesOn && absence)) tenure?.away.push({ start: time, end: null });
  }
  return tenures.reverse();
}
