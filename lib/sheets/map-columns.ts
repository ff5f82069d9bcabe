import { UserError } from "#lib/base/user-error.ts";
import { type Column, columnLetters, type Given } from "./columns/column.ts";
import { guessColumns } from "./columns/guess-columns.ts";
import { questionNames } from "./columns/question-names.ts";
import { questionNumbers } from "./columns/question-numbers.ts";
import { findHeader, hasAddress, type Layout } from "./find-header.ts";
import { FIELDS, recognizeHeading, type Role } from "./headings.ts";
import { type Finding, findingAt, quote, type Table, type TableRecord } from "./table.ts";

/** The issuer's own choice for a column, which is named by its position, heading or letter. */
export type Choice = readonly [column: number | string, role: Role];

export interface MappingOptions extends Given {
  choices?: readonly Choice[];
}

export interface MappedTable extends Layout {
  columns: Column[];
  /** The line that findings about the whole sheet point to. */
  line: number;
  /** What has to be settled before any row can be read. */
  doubts: Finding[];
  warnings: Finding[];
  notes: string[];
}

function findColumn(columns: Column[], name: number | string): Column {
  const key = String(name).trim().toLowerCase();
  const column =
    columns.find(({ index }) => index === name) ??
    columns.find(({ heading }) => heading.toLowerCase() === key) ??
    columns.find(({ index }) => columnLetters(index).toLowerCase() === key);
  if (column) return column;
  const headings = columns.map(({ heading }) => quote(heading)).join(", ");
  throw new UserError(`The sheet has no column ${quote(String(name))}. It has ${headings}.`);
}

function choose(columns: Column[], [name, role]: Choice): void {
  const column = findColumn(columns, name);
  const isField = FIELDS.some((field) => field === role);
  for (const other of columns) {
    if (isField && other.role === role)
      Object.assign(other, { role: "ignore", isChosen: true, caution: undefined });
  }
  Object.assign(column, { role, isChosen: true, doubt: undefined, caution: undefined });
}

function settleColumns(layout: Layout, { choices = [], ...given }: MappingOptions): Column[] {
  const columns = guessColumns(layout, given);
  for (const choice of choices) choose(columns, choice);
  if (layout.header) questionNumbers(layout, columns);
  questionNames(layout, columns, Boolean(given.name));

  const chosen = new Set(columns.filter(({ isChosen }) => isChosen).map(({ role }) => role));
  for (const column of columns) {
    if (column.doubt?.fields.every((field) => chosen.has(field))) column.doubt = undefined;
  }
  return columns;
}

function describeDoubts(columns: Column[], hasHeader: boolean): string[] {
  const cure = hasHeader ? "Rename the headings" : "Add a header row";
  return [...Map.groupBy(columns, ({ doubt }) => doubt?.question)].flatMap(([question, rivals]) => {
    const headings = rivals.map(({ heading }) => quote(heading)).join(", ");
    return question ? `${question}: ${headings}. ${cure}, or choose what each column holds.` : [];
  });
}

function describeEmptiness({ worksheets }: Table, header?: TableRecord): string {
  if (worksheets && worksheets.names.length > 1 && !worksheets.chosen) {
    const names = worksheets.names.map(quote).join(", ");
    return `This workbook has several tabs that could be the list: ${names}. Choose one.`;
  }
  return header ? "The sheet has a header, but no rows below it." : "The sheet is empty.";
}

/** Finds the header and what each column holds, and says what the file leaves open. */
export function mapColumns(table: Table, options: MappingOptions = {}): MappedTable {
  const layout = findHeader(table);
  const { titles, header, body } = layout;
  const line = (header ?? body[0])?.line ?? 1;
  const columns = settleColumns(layout, options);

  const doubts =
    body.length > 0 ? describeDoubts(columns, Boolean(header)) : [describeEmptiness(table, header)];
  const cautions = columns.flatMap(({ caution }) => (caution ? { line, message: caution } : []));
  const skipped = titles
    .filter(hasAddress)
    .map((title) =>
      findingAt(title, "This line has an address, but is above the header: skipped."),
    );

  const notes = [...table.notes];
  if (titles.length > 0) notes.push(`What stands above line ${line} was taken for a title.`);
  if (header && !table.header && !header.cells.some(recognizeHeading)) {
    notes.push(`Line ${line}, ${quote(header.cells.join(", "))}, was taken for the header.`);
  }
  if (!header && body.length > 0) notes.push("No header was found, so every line is a row.");
  return {
    ...layout,
    columns,
    line,
    doubts: doubts.map((message) => ({ line, message })),
    warnings: [...skipped, ...cautions],
    notes,
  };
}
