import type { Address } from "viem";
import { hasEmail, looksLikeAddress, looksLikeHash, looksLikeNumber } from "../cell-kinds.ts";
import type { Layout } from "../find-header.ts";
import type { Field, Role } from "../headings.ts";
import { MAX_COLUMNS } from "../limits.ts";

export interface Column {
  index: number;
  /** As in the file, or "Column C" where it has none. */
  heading: string;
  role: Role;
  /** What most of its values look like. */
  kind: Kind;
  /** Its first value. */
  example: string;
  /** The role is the issuer's own choice, so nothing more is asked about it. */
  isChosen?: boolean;
  /** Why the file leaves the role open. Nothing is minted until the issuer settles it. */
  doubt?: Doubt;
  /** Why the role, though likely, should be checked. */
  caution?: string;
}

export interface Doubt {
  question: string;
  /** What the column may hold. Once other columns are chosen for all of these, it is ignored. */
  fields: Field[];
}

/** What the issuer has said of all rows, which bears on what the columns mean. */
export interface Given {
  /** For the rows that have none of their own. */
  name?: string;
  recipient?: Address;
  /** Rows without an address are wanted too, for their people to be invited. */
  invites?: boolean;
}

export type Kind = "address" | "hash" | "number" | "email" | "text" | "empty";

const SAMPLE_CELLS = 200;

export function columnLetters(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetters(Math.floor(index / 26) - 1) + letter;
}

export function columnFor(columns: Column[], field: Field): Column | undefined {
  return columns.find(({ role }) => role === field);
}

/** A column's first values, without the empty ones. */
export function sampleOf({ body }: Layout, index: number): string[] {
  const sample: string[] = [];
  for (const { cells } of body) {
    const cell = cells[index];
    if (cell && sample.push(cell) === SAMPLE_CELLS) break;
  }
  return sample;
}

export function isMostly(sample: string[], test: (cell: string) => boolean): boolean {
  return sample.length > 0 && sample.filter(test).length * 2 >= sample.length;
}

/** As a level or a quantity, such a column would change nothing. */
export function isAllOnes({ body }: Layout, { index }: Column): boolean {
  return body.every(({ cells }) => !cells[index] || cells[index] === "1");
}

/** Gives the field to the only candidate; several are left for the issuer to choose from. */
export function assign(field: Field, candidates: Column[]): void {
  const doubt = { question: `More than one column could be the ${field}`, fields: [field] };
  for (const column of candidates) {
    if (candidates.length === 1) column.role = field;
    else column.doubt = doubt;
  }
}

function kindOf(sample: string[]): Kind {
  if (sample.length === 0) return "empty";
  if (sample.every(looksLikeHash)) return "hash";
  if (isMostly(sample, looksLikeAddress)) return "address";
  if (sample.some(hasEmail)) return "email";
  return isMostly(sample, looksLikeNumber) ? "number" : "text";
}

/** The columns that have a heading or a value, all ignored so far. */
export function listColumns(layout: Layout): Column[] {
  const { header, body } = layout;
  const width = (header ? [header] : body).reduce(
    (most, { cells }) => Math.max(most, cells.length),
    0,
  );
  return Array.from({ length: Math.min(width, MAX_COLUMNS) }, (_, index): Column => {
    const heading = header?.cells[index] || `Column ${columnLetters(index)}`;
    const sample = sampleOf(layout, index);
    return { index, heading, role: "ignore", example: sample[0] ?? "", kind: kindOf(sample) };
  }).filter(({ index, kind }) => kind !== "empty" || header?.cells[index]);
}
