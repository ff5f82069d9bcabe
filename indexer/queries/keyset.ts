import { type AnyPgColumn, asc, desc, sql } from "ponder";
import { BadCursorError } from "#lib/site/index/errors.ts";
import { DEFAULT_PAGE_SIZE, type Page, type Paging } from "#lib/site/index/types.ts";

export type Sql = ReturnType<typeof sql>;

/** What a cursor may hold for a key of each SQL type. */
const KEY_PATTERNS = { bigint: /^-?\d{1,16}$/, numeric: /^-?\d{1,78}$/, text: /^[^\0]*$/ };

type Key<Row> = [
  column: AnyPgColumn | Sql,
  type: keyof typeof KEY_PATTERNS,
  valueOf: (row: Row) => string | number | bigint,
];

/** The order of a list. Its keys together tell every row from every other. */
export interface Order<Row> {
  /** Goes into cursors, so that one list refuses another's. */
  name: string;
  keys: Key<Row>[];
  isDescending?: boolean;
}

export interface Keyset<Row> {
  /** The keys of the row that the page follows, or precedes if it `isBackward`. */
  from: string[] | undefined;
  isBackward: boolean;
  where: Sql | undefined;
  orderBy: Sql;
  /** One more than the page, to learn whether another follows. */
  limit: number;
  toPage<Found extends Row, Item>(rows: Found[], toItem: (row: Found) => Item): Page<Item>;
}

type Side = "after" | "before";

/** Pages that start at a row, not at an offset: the last costs what the first does. */
export function keyset<Row>(order: Order<Row>, paging: Paging): Keyset<Row> {
  const { limit = DEFAULT_PAGE_SIZE } = paging;
  const cursor = paging.cursor === undefined ? undefined : decodeCursor(order, paging.cursor);
  const isBackward = cursor?.side === "before";
  const isAscending = isBackward === Boolean(order.isDescending);
  const columns = order.keys.map(([column]) => column);
  const bounds = order.keys.map(([, type], i) => sql`${cursor?.values[i]}::${sql.raw(type)}`);

  return {
    from: cursor?.values,
    isBackward,
    where: cursor && sql`${columns} ${sql.raw(isAscending ? ">" : "<")} ${bounds}`,
    orderBy: sql.join(columns.map(isAscending ? asc : desc), sql`, `),
    limit: limit + 1,
    toPage(found, toItem) {
      const rows = found.slice(0, limit);
      if (isBackward) rows.reverse();
      const goesOn = found.length > limit;
      const [hasPrevious, hasNext] = isBackward ? [goesOn, true] : [Boolean(cursor), goesOn];
      const [first, last] = [rows[0], rows.at(-1)];
      return {
        items: rows.map(toItem),
        nextCursor: hasNext && last ? encodeCursor(order, "after", last) : null,
        previousCursor: hasPrevious && first ? encodeCursor(order, "before", first) : null,
      };
    },
  };
}

export function keysOf<Row>({ keys }: Order<Row>): Sql {
  const columns = keys.map(([column]) => column);
  return sql.join(columns, sql`, `);
}

export function positionOf<Row>({ keys }: Order<Row>, row: Row): string[] {
  return keys.map(([, , valueOf]) => String(valueOf(row)));
}

function encodeCursor<Row>(order: Order<Row>, side: Side, row: Row): string {
  const parts = [order.name, side, ...positionOf(order, row)];
  return Buffer.from(parts.join("\0")).toString("base64url");
}

function decodeCursor<Row>(order: Order<Row>, cursor: string): { side: Side; values: string[] } {
  const [name, side, ...values] = Buffer.from(cursor, "base64url").toString().split("\0");
  const fits =
    name === order.name &&
    values.length === order.keys.length &&
    order.keys.every(([, type], i) => KEY_PATTERNS[type].test(values[i] ?? ""));
  if (!fits || (side !== "after" && side !== "before")) throw new BadCursorError();
  return { side, values };
}
