import { Sieve } from "./sieve.ts";

/** No folded name or search has one, since it is a control character. */
export const SEPARATOR = "\n";

/** The values of an order's keys, all whole numbers. */
export type Position = string[];

/** Cards that are neighbours in an order. The names are joined by the separator, and so are the ids. */
export interface Stretch {
  start: Position;
  names: string;
  ids: string;
}

export interface Walk {
  from?: Position;
  isBackward: boolean;
  /** How many matches are enough. */
  wanted: number;
}

export interface Matches {
  /** In no order. A few may lie before the walk's start. */
  ids: string[];
  /** Whether `ids` has every match as far as a position, or without one as far as the list's end. */
  reach(position?: Position): boolean;
}

/** A collection's folded names in one order. A search reads only the stretches that may have it. */
export class NameList {
  readonly #stretches: Stretch[];
  readonly #sieve: Sieve;

  constructor(stretches: Stretch[]) {
    this.#stretches = stretches;
    this.#sieve = new Sieve(stretches.map(({ names }) => names));
  }

  find(text: string, { from, isBackward, wanted }: Walk): Matches {
    const step = isBackward ? -1 : 1;
    const first = from ? this.#placeOf(from) : 0;
    const mayHaveIt = this.#sieve.sift(text);
    const ids: string[] = [];
    let place = first;
    for (let found = 0; found < wanted; place += step) {
      const stretch = this.#stretches[place];
      if (!stretch) break;
      if (!mayHaveIt(place)) continue;
      const matches = matchesIn(stretch, text);
      ids.push(...matches);
      // Those in the stretch where the walk starts may all lie behind it.
      if (!from || place !== first) found += matches.length;
    }

    const isAtEnd = this.#stretches[place] === undefined;
    const isPassed = (position: Position) => (place - this.#placeOf(position)) * step > 0;
    return { ids, reach: (position) => isAtEnd || (position !== undefined && isPassed(position)) };
  }

  /** The last stretch that starts at or before a position, or else the first. */
  #placeOf(position: Position): number {
    let [low, high] = [0, this.#stretches.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (isBefore(position, (this.#stretches[middle] as Stretch).start)) high = middle - 1;
      else low = middle;
    }
    return low;
  }
}

function matchesIn({ names, ids }: Stretch, text: string): string[] {
  if (!names.includes(text)) return [];
  const each = names.split(SEPARATOR);
  return ids.split(SEPARATOR).filter((_, nth) => each[nth]?.includes(text));
}

function isBefore(one: Position, other: Position): boolean {
  const differences = one.map((value, key) => BigInt(value) - BigInt(other[key] ?? 0));
  return (differences.find((difference) => difference !== 0n) ?? 0n) < 0n;
}
