import { hasEmail, looksLikeAddress, looksLikeNumber, resemblesAddress } from "./cell-kinds.ts";
import { recognizeHeading, traitOf } from "./headings.ts";
import { checkRowCount, MAX_TITLE_ROWS } from "./limits.ts";
import type { Table, TableRecord } from "./table.ts";

export interface Layout {
  titles: TableRecord[];
  header?: TableRecord;
  body: TableRecord[];
}

export function hasAddress({ cells }: TableRecord): boolean {
  return cells.some((cell) => looksLikeAddress(cell) || resemblesAddress(cell));
}

function countFilled({ cells }: TableRecord): number {
  return cells.filter(Boolean).length;
}

function countHeadings({ cells }: TableRecord): number {
  const meanings = cells.map((cell) => recognizeHeading(cell)?.field ?? traitOf(cell));
  return new Set(meanings.filter(Boolean)).size;
}

/** The row with the most known headings. Below an address, one such word is just a card's name. */
function findKnownHeader(top: TableRecord[], firstData: number): number | undefined {
  const [best] = top
    .map((record, at) => ({ at, headings: countHeadings(record), width: countFilled(record) }))
    .filter(({ at, headings }) => headings >= (firstData < 0 || at < firstData ? 1 : 2))
    .filter(({ at }) => !top.slice(at, at + 1).some(hasAddress))
    .sort(
      (a, b) =>
        b.headings - a.headings ||
        b.width - a.width ||
        Math.abs(a.at - firstData) - Math.abs(b.at - firstData),
    );
  return best?.at;
}

/** A first row whose address is missing or mistyped is still like the rows below it. */
function isShapedLike({ cells }: TableRecord, data: TableRecord, below: TableRecord[]): boolean {
  const isAlike = (cell: string, at: number): boolean =>
    [looksLikeNumber, hasEmail].some((test) => test(cell) && test(data.cells[at] ?? "")) ||
    (cell !== "" && below.some((record) => record.cells[at] === cell));
  // A title starts in the first column.
  const lacksOnlyAddress =
    !cells[0] &&
    data.cells.every((cell, at) => Boolean(cells[at]) !== (!cell || looksLikeAddress(cell)));
  return lacksOnlyAddress || cells.some(isAlike);
}

/** A list without addresses starts where its column of emails does. */
function findFirstEmail(top: TableRecord[]): TableRecord | undefined {
  return top.find(({ cells }, at) => {
    const column = cells.findIndex(hasEmail);
    const rest = top.slice(at);
    const emails = rest.filter((record) => hasEmail(record.cells[column] ?? ""));
    return emails.length * 2 > rest.length;
  });
}

function splitAtHeader(records: TableRecord[], at: number): Layout {
  const header = records[at];
  const repeatsHeader = ({ cells }: TableRecord): boolean =>
    cells.length > 1 && cells.every((cell, column) => cell === header?.cells[column]);
  const body = records.slice(at + 1).filter((record) => !repeatsHeader(record));
  return { titles: records.slice(0, at), header, body };
}

function split({ records, header }: Table): Layout {
  if (header) return { titles: [], header, body: records };

  const top = records.slice(0, MAX_TITLE_ROWS);
  const firstData = top.findIndex(hasAddress);
  const known = findKnownHeader(top, firstData);
  if (known !== undefined) return splitAtHeader(records, known);

  const data = top[firstData] ?? findFirstEmail(top);
  if (!data) return { titles: [], body: records };
  // Not the other rows: one of them may repeat the header.
  const below = top.filter((record) => record === data || hasAddress(record));
  const start = top.findIndex((record) => record === data || isShapedLike(record, data, below));
  const above = top[start - 1];
  if (above && countFilled(above) >= countFilled(data)) return splitAtHeader(records, start - 1);
  return { titles: records.slice(0, start), body: records.slice(start) };
}

/** Tells apart the titles, the header if there is one, and the rows of data. */
export function findHeader(table: Table): Layout {
  const layout = split(table);
  checkRowCount(layout.body.length);
  return layout;
}
