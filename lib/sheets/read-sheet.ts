import { COLLECTION_LIMITS } from "#lib/base/limits.ts";
import { columnFor } from "./columns/column.ts";
import { questionEncoding } from "./encodings/question-encoding.ts";
import { checkCardCount } from "./limits.ts";
import { mapColumns, type MappedTable } from "./map-columns.ts";
import { parseText } from "./parse-cells.ts";
import { cellOf, countCards } from "./read-row.ts";
import { readRows } from "./read-rows.ts";
import type { Sheet, SheetOptions } from "./sheet.ts";
import { type Finding, quote, type Table } from "./table.ts";

export type { Sheet, SheetOptions };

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

function findDoubts(table: MappedTable, { name, recipient, invites }: SheetOptions): Finding[] {
  if (table.doubts.length > 0) return table.doubts;
  return [
    ...(invites && !recipient ? [] : checkSource(table, "recipient", recipient)),
    ...checkSource(table, "name", name),
    parseText(name ?? "", "name", COLLECTION_LIMITS.nameBytes).problem ?? [],
  ]
    .flat()
    .map((message) => ({ line: table.line, message }));
}

/** Makes cards and designs of a table. Only the limits throw; all else is a problem or a warning. */
export function readSheet(source: Table, given: SheetOptions = {}): Sheet {
  const options = { ...given, name: given.name?.trim() };
  const table = mapColumns(source, options);
  const { columns, header, body, line, notes } = table;
  // Headings that may be garbled make other questions pointless. Invitations give every cell back.
  const { encoding } = source;
  const garbled = questionEncoding(table, encoding, options.invites);
  const problems = garbled ? [garbled] : findDoubts(table, options);
  const sheet: Sheet = {
    columns,
    header,
    body,
    problems,
    notes,
    encoding,
    rows: [],
    unaddressed: [],
    designs: [],
    declined: [],
    chainMarks: [],
    isUnclear: problems.length > 0,
    warnings: garbled ? [] : table.warnings,
  };
  if (sheet.isUnclear) return sheet;

  readRows(sheet, options);
  checkCardCount(countCards(sheet.rows) + countCards(sheet.unaddressed));
  if (sheet.rows.length + sheet.unaddressed.length + problems.length === 0) {
    problems.push({ line, message: "Every row is left out, so there is nothing to mint." });
    sheet.isUnclear = true;
  }
  for (const findings of [problems, sheet.warnings]) findings.sort((a, b) => a.line - b.line);
  return sheet;
}
