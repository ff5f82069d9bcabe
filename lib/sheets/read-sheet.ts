import type { Address } from "viem";
import { COLLECTION_LIMITS } from "#lib/base/limits.ts";
import type { Column } from "./guess-columns.ts";
import { FIELDS } from "./headings.ts";
import { checkCardCount } from "./limits.ts";
import { type Choice, columnFor, mapColumns, type MappedTable } from "./map-columns.ts";
import { findOddity, parseText } from "./parse-cells.ts";
import { DesignCollector, type FindPicture, type SheetDesign } from "./collect-designs.ts";
import { cellOf, countCards, readRow, type RowContext, type SheetRow } from "./read-row.ts";
import { watchSpellings } from "./spellings.ts";
import { type Finding, findingAt, quote, type Table } from "./table.ts";

export interface SheetOptions {
  /** For the rows that have none of their own. */
  name?: string;
  recipient?: Address;
  choices?: readonly Choice[];
  /** Can't be a recipient. */
  collection?: Address;
  findPicture?: FindPicture;
}

export interface Sheet {
  columns: Column[];
  /** The rows without problems. */
  rows: SheetRow[];
  designs: SheetDesign[];
  /** One for each bad row, unless the sheet is unclear as a whole. */
  problems: Finding[];
  /** The problems are with the columns, so there are no rows, and none to leave out. */
  isUnclear: boolean;
  warnings: Finding[];
  /** How the file was understood. */
  notes: string[];
}

/** A field needs a column or one value for all rows. Given both, neither is silently dropped. */
function checkSource(table: MappedTable, field: "name" | "recipient", given?: string): string[] {
  const column = columnFor(table.columns, field);
  if (!column && !given) {
    return [`No column holds the ${field}. Choose one, or give a ${field} for all rows.`];
  }
  if (!column || !given) return [];

  const isUsed = table.body.some((record) =>
    ["", given.toLowerCase()].includes(cellOf(record, column).toLowerCase()),
  );
  if (isUsed) return [];
  return [
    `${quote(given)} was given as the ${field} for all rows, but each has its own under ` +
      `${quote(column.heading)}. Ignore that column, or give no ${field}.`,
  ];
}

function findDoubts(table: MappedTable, { name, recipient }: SheetOptions): Finding[] {
  if (table.doubts.length > 0) return table.doubts;
  return [
    ...checkSource(table, "recipient", recipient),
    ...checkSource(table, "name", name),
    parseText(name ?? "", "name", COLLECTION_LIMITS.nameBytes).problem ?? [],
  ]
    .flat()
    .map((message) => ({ line: table.line, message }));
}

function readRows(table: MappedTable, options: SheetOptions, sheet: Sheet): void {
  const { body, columns, header } = table;
  const fields = Object.fromEntries(FIELDS.map((field) => [field, columnFor(columns, field)]));
  const context: RowContext = { ...options, fields, width: header?.cells.length };
  const designs = new DesignCollector(columns, options.findPicture);
  const firstLines = new Map<string, number>();
  const findOtherSpelling = watchSpellings();

  for (const record of body) {
    const warn = (message?: string): unknown =>
      message && sheet.warnings.push(findingAt(record, message));
    const { value: row, problem } = readRow(record, context);
    const design = row && designs.add(record, row.name);
    if (!row || design?.problem) {
      sheet.problems.push(findingAt(record, problem ?? design?.problem ?? ""));
      continue;
    }
    sheet.rows.push(row);
    design?.value?.forEach(warn);
    warn(findOddity(row.name, "name"));
    warn(findOtherSpelling(row));

    const card = `${row.recipient}${row.level} ${row.name}`;
    const first = firstLines.get(card);
    if (first === undefined) firstLines.set(card, row.line);
    else
      warn(`${row.recipient} gets ${quote(row.name)} on line ${first} too. Both rows are minted.`);
  }
  sheet.designs = designs.list();
}

/** Makes cards and designs of a table. Only the limits throw; all else is a problem or a warning. */
export function readSheet(source: Table, given: SheetOptions = {}): Sheet {
  const options = { ...given, name: given.name?.trim() };
  const table = mapColumns(source, options.choices);
  const { columns, warnings, notes } = table;
  const problems = findDoubts(table, options);
  const isUnclear = problems.length > 0;
  const sheet: Sheet = { columns, rows: [], designs: [], problems, isUnclear, warnings, notes };

  if (!isUnclear) readRows(table, options, sheet);
  checkCardCount(countCards(sheet.rows));
  return sheet;
}
