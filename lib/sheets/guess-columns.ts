import { hasEmail, looksLikeAddress, looksLikeNumber } from "./cell-kinds.ts";
import type { Layout } from "./find-header.ts";
import { FIELDS, namesAnotherAddress, recognizeHeading, type Role, traitOf } from "./headings.ts";
import { MAX_COLUMNS } from "./limits.ts";
import { quote } from "./table.ts";

export interface Column {
  index: number;
  /** As in the file, or "Column C" where it has none. */
  heading: string;
  role: Role;
  /** What most of its values look like. */
  kind: Kind;
  /** Its first value. */
  example: string;
  /** Why the file leaves the role open. Nothing is minted until the issuer settles it. */
  doubt?: string;
  /** Why the role, though likely, should be checked. */
  caution?: string;
}

type Kind = "address" | "number" | "email" | "text" | "empty";

const SAMPLE_CELLS = 200;
const ADD_HEADER = "Add a header row to be sure.";

export function columnLetters(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetters(Math.floor(index / 26) - 1) + letter;
}

function sampleOf({ body }: Layout, index: number): string[] {
  const sample: string[] = [];
  for (const { cells } of body) {
    const cell = cells[index];
    if (cell && sample.push(cell) === SAMPLE_CELLS) break;
  }
  return sample;
}

function kindOf(sample: string[]): Kind {
  const isMostly = (test: (cell: string) => boolean): boolean =>
    sample.filter(test).length * 2 >= sample.length;

  if (sample.length === 0) return "empty";
  if (isMostly(looksLikeAddress)) return "address";
  if (sample.some(hasEmail)) return "email";
  return isMostly(looksLikeNumber) ? "number" : "text";
}

/** Gives the role to the only candidate; several are left for the issuer to choose from. */
function assign(role: Role, candidates: Column[]): void {
  for (const column of candidates) {
    if (candidates.length === 1) column.role = role;
    else column.doubt = `More than one column could be the ${role}`;
  }
}

function guessFromHeadings(columns: Column[]): void {
  const addresses = columns.filter(
    ({ kind, heading }) => kind === "address" && !namesAnotherAddress(heading),
  );
  for (const field of FIELDS) {
    const rankOf = ({ heading }: Column): number => {
      const known = recognizeHeading(heading);
      return known?.field === field ? known.rank : Infinity;
    };
    // In a members list, "Address" may be a street and "Recipient" a person.
    const byContent = field === "recipient" && addresses.length > 0;
    const rivals = byContent
      ? addresses
      : columns.filter((column) => column.role === "ignore" && rankOf(column) < Infinity);
    const best = Math.min(...rivals.map(rankOf));
    assign(
      field,
      rivals.filter((column) => rankOf(column) === best),
    );
  }
  for (const column of columns) {
    if (column.role === "ignore" && traitOf(column.heading)) column.role = "trait";
  }
}

/** In a members list with no column for the card, a plain "Name" is the member's own. */
function cautionOfPeople(layout: Layout, columns: Column[]): void {
  const column = columns.find(({ role }) => role === "name");
  const isPlainName = column && recognizeHeading(column.heading)?.rank === 1;
  if (!isPlainName || !columns.some(({ kind }) => kind === "email")) return;

  const sample = sampleOf(layout, column.index);
  if (sample.length < 2 || new Set(sample).size < sample.length) return;
  column.caution =
    `${quote(column.heading)} may hold people's own names, such as ${quote(column.example)}. ` +
    "They would stand on the cards, beside their addresses, for good. " +
    "To keep them private, ignore that column and give one name for all rows.";
}

function guessNumbers({ body }: Layout, columns: Column[]): void {
  const numbers = columns.filter(({ kind }) => kind === "number");
  const [first, second] = numbers;
  const order = columns.flatMap(({ kind }) => (kind === "empty" ? [] : kind)).join();
  const isAllOnes = ({ index }: Column): boolean =>
    body.every(({ cells }) => !cells[index] || cells[index] === "1");
  if (!first || numbers.every(isAllOnes)) return;

  if (second && order === "address,text,number,number") {
    first.role = "level";
    second.role = "quantity";
    first.caution = `${first.heading} was read as the level and ${second.heading} as the quantity, as in the template. ${ADD_HEADER}`;
  } else if (order === "address,number") {
    first.role = "quantity";
    first.caution = `${first.heading} was read as the quantity, as in an airdrop list. ${ADD_HEADER}`;
  } else {
    for (const column of numbers) column.doubt = "Numbers could be levels or quantities";
  }
}

function guessFromContent(layout: Layout, columns: Column[]): void {
  const ofKind = (kind: Kind): Column[] => columns.filter((column) => column.kind === kind);
  assign("recipient", ofKind("address"));
  assign("name", ofKind("text"));
  guessNumbers(layout, columns);
}

/** What each column seems to hold. Whatever isn't recognised is ignored, and never published. */
export function guessColumns(layout: Layout): Column[] {
  const { header, body } = layout;
  const width = (header ? [header] : body).reduce(
    (most, { cells }) => Math.max(most, cells.length),
    0,
  );
  const columns = Array.from({ length: Math.min(width, MAX_COLUMNS) }, (_, index): Column => {
    const heading = header?.cells[index] || `Column ${columnLetters(index)}`;
    const sample = sampleOf(layout, index);
    return { index, heading, role: "ignore", example: sample[0] ?? "", kind: kindOf(sample) };
  }).filter(({ index, kind }) => kind !== "empty" || header?.cells[index]);

  if (header) guessFromHeadings(columns);
  else guessFromContent(layout, columns);
  cautionOfPeople(layout, columns);
  return columns;
}
