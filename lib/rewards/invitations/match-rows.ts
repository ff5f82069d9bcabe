import { hasEmail } from "#lib/sheets/cell-kinds.ts";
import type { Offer } from "./link.ts";

const SAMPLE_ROWS = 200;

/** A row of the sheet, or of the file of links, with its cells in the same order of columns. */
export interface Row {
  /** Only those that tell who it is, and not the card's. */
  cells: string[];
  offer?: Offer;
}

export interface Match {
  /** Its place among the earlier rows. */
  at: number;
  /** Its email has changed, and it was known by its other words alone. */
  isCorrected: boolean;
}

interface Pass {
  /** An empty key matches nothing. */
  keyOf: (row: Row) => string;
  /** The key is too weak to tell namesakes apart, so no other row may have it, in either list. */
  mustBeUnique?: boolean;
  isCorrection?: boolean;
}

export function offerKey({ name, level, quantity }: Offer): string {
  return `${level} ${quantity} ${name}`;
}

/** A spreadsheet that saves a file again drops a number's plus sign and leading zeros. */
function simplify(cell: string): string {
  return cell
    .normalize()
    .toLowerCase()
    .replace(/^\+?0*(?=\d+$)/, "");
}

/** From the surest likeness to the loosest. Dates and long numbers rarely survive a spreadsheet. */
function passesFor(rows: readonly Row[]): Pass[] {
  const all = [...(rows[0]?.cells.keys() ?? [])];
  const mostly = (test: (cell: string) => boolean): number[] =>
    all.filter((column) => {
      const sample = rows.flatMap(({ cells }) => cells[column] || []).slice(0, SAMPLE_ROWS);
      return sample.filter(test).length * 2 > sample.length;
    });
  const emails = mostly(hasEmail);
  const words = mostly((cell) => /^\P{N}*\p{L}\P{N}*$/u.test(cell) && !hasEmail(cell));
  const pick =
    (columns: number[]) =>
    ({ cells }: Row): string => {
      const picked = columns.map((column) => simplify(cells[column] ?? ""));
      return picked.some(Boolean) ? JSON.stringify(picked) : "";
    };
  const [everything, person] = [pick(all), pick([...emails, ...words])];
  const offer = (row: Row): string => (row.offer ? offerKey(row.offer) : "none");
  const hasEmails = emails.length > 0;

  return [
    { keyOf: (row) => `${everything(row)}${offer(row)}` },
    { keyOf: (row) => person(row) && `${person(row)}${offer(row)}`, mustBeUnique: !hasEmails },
    { keyOf: everything },
    { keyOf: person, mustBeUnique: !hasEmails },
    { keyOf: pick(emails) },
    { keyOf: pick(words), isCorrection: true, mustBeUnique: true },
  ];
}

function placesBy(rows: readonly Row[], keyOf: Pass["keyOf"]): Map<string, number[]> {
  const keys = rows.map(keyOf);
  return Map.groupBy(keys.keys(), (at) => keys[at] ?? "");
}

/**
 * Finds each row among the earlier ones, whatever their order. No earlier row is found twice, so
 * of two people with identical rows, each keeps a link.
 */
export function matchRows(rows: readonly Row[], earlier: readonly Row[]): (Match | undefined)[] {
  const matches = new Array<Match | undefined>(rows.length).fill(undefined);
  const taken = new Set<number>();

  for (const { keyOf, mustBeUnique, isCorrection = false } of passesFor(rows)) {
    if (taken.size === Math.min(rows.length, earlier.length)) break;
    const before = placesBy(earlier, keyOf);
    for (const [key, places] of placesBy(rows, keyOf)) {
      const candidates = before.get(key) ?? [];
      if (!key || (mustBeUnique && (places.length > 1 || candidates.length > 1))) continue;
      const free = candidates.filter((at) => !taken.has(at));
      places
        .filter((place) => !matches[place])
        .forEach((place, nth) => {
          const at = free[nth];
          if (at === undefined) return;
          matches[place] = { at, isCorrected: isCorrection };
          taken.add(at);
        });
    }
  }
  return matches;
}
