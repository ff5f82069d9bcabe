import type { Address } from "viem";
import type { BatchRow } from "#lib/collection/batch.ts";
import { COLLECTION_LIMITS } from "#lib/base/limits.ts";
import { hasEmail, isSpreadsheetError, looksLikeAddress } from "./cell-kinds.ts";
import type { Column } from "./columns/column.ts";
import type { Field } from "./headings.ts";
import { MAX_CARDS } from "./limits.ts";
import { parseCount, type Parsed, parseRecipient, parseText } from "./parse-cells.ts";
import { quote, type TableRecord } from "./table.ts";

export interface SheetRow extends BatchRow {
  line: number;
}

/** What a row says of its cards, whoever gets them. */
export interface RowCards extends Omit<SheetRow, "recipient"> {
  /** All its cells, the ignored ones too. They are private. */
  record: TableRecord;
}

export interface RowContext {
  fields: Partial<Record<Field, Column>>;
  /** How many cells the header has, if there is one. */
  width?: number;
  /** What was given once for all rows. */
  name?: string;
  recipient?: Address;
  collection?: Address;
  invites?: boolean;
}

export function countCards(rows: readonly { quantity: number }[]): number {
  return rows.reduce((cards, { quantity }) => cards + quantity, 0);
}

export function recipientsOf(rows: readonly { recipient: Address }[]): Address[] {
  return [...new Set(rows.map(({ recipient }) => recipient))];
}

export function cellOf({ cells }: TableRecord, column: Column | undefined): string {
  return (column && cells[column.index]) ?? "";
}

/** A row whose cells may have slipped is not read at all: its other problems would mislead. */
function findSlip({ cells, damage }: TableRecord, width = Infinity): string | undefined {
  if (damage || cells.length <= width || !cells.slice(width).some(Boolean)) return damage;
  return (
    `This row has ${cells.length} cells, but the header has ${width}. ` +
    "Put quotes around any value with a comma in it, or give every column a heading."
  );
}

/** Nothing, an email or "ask later": no attempt at an address. */
function isUnaddressed(cell: string): boolean {
  return hasEmail(cell) || !(/\d/.test(cell) || looksLikeAddress(cell) || isSpreadsheetError(cell));
}

function readRecipient(record: TableRecord, context: RowContext): Parsed<Address | undefined> {
  const cell = cellOf(record, context.fields.recipient);
  if (context.invites && !context.recipient && isUnaddressed(cell)) return { value: undefined };
  const parsed = !cell && context.recipient ? { value: context.recipient } : parseRecipient(cell);
  if (!parsed.value || parsed.value !== context.collection) return parsed;
  return {
    problem: `The recipient ${quote(parsed.value)} is the collection itself. Use the member's wallet.`,
  };
}

function readName(record: TableRecord, { fields, name }: RowContext): Parsed<string> {
  const cell = cellOf(record, fields.name) || name;
  if (!cell) return { problem: "The name is empty. Fill in the card's name." };
  if (fields.name && record.dates?.includes(fields.name.index)) {
    return {
      problem:
        `The spreadsheet turned the name into the date ${quote(cell)}. ` +
        "Format the column as text, and type the name again.",
    };
  }
  return parseText(cell, "name", COLLECTION_LIMITS.nameBytes);
}

/** A row's cards, or all that is wrong with it. Only with `invites` may it lack a recipient. */
export function readRow(
  record: TableRecord,
  context: RowContext,
): Parsed<RowCards & { recipient?: Address }> {
  const slip = findSlip(record, context.width);
  if (slip) return { problem: slip };

  const { fields } = context;
  const recipient = readRecipient(record, context);
  const name = readName(record, context);
  const level = parseCount(cellOf(record, fields.level), "level", COLLECTION_LIMITS.level);
  const quantity = parseCount(cellOf(record, fields.quantity), "quantity", MAX_CARDS);
  if (recipient.problem || !name.value || !level.value || !quantity.value) {
    const problems = [recipient, name, level, quantity].flatMap(({ problem }) => problem ?? []);
    return { problem: problems.join(" ") };
  }
  return {
    value: {
      line: record.line,
      recipient: recipient.value,
      name: name.value,
      level: level.value,
      quantity: quantity.value,
      record,
    },
  };
}
