import type { Address } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { columnLetters } from "#lib/sheets/columns/column.ts";
import type { Table, TableRecord } from "#lib/sheets/table.ts";
import { writeCsv } from "#lib/sheets/write-csv.ts";
import { findLink, type Link, locateLink, writeLink } from "./link.ts";
import { claimedBy, type Standing } from "./status.ts";

const LINK = "link";
const STATUS_HEADINGS = ["link status", "claimed by"];

export interface Entry {
  line: number;
  /** The sheet's own, one for each heading. They stay on the issuer's computer. */
  cells: string[];
  link?: Link;
}

/** A file of links: the issuer's sheet, with a link beside each row that was invited. */
export interface Roster {
  site: string;
  collection: Address;
  headings: string[];
  entries: Entry[];
}

export function linksOf({ entries }: Pick<Roster, "entries">): Link[] {
  return entries.flatMap(({ link }) => link ?? []);
}

/** The entries that have a link, each with its standing. */
export function rowsOf(
  { entries }: { entries: readonly Entry[] },
  standings: readonly Standing[],
): [Entry, Standing][] {
  const byId = new Map(standings.map((standing) => [standing.link.id, standing]));
  return entries.flatMap((entry): [Entry, Standing][] => {
    const standing = entry.link && byId.get(entry.link.id);
    return standing ? [[entry, standing]] : [];
  });
}

/** Every column gets a heading of its own, which a mail merge needs, and none of ours. */
export function headingsOf(header: TableRecord | undefined, records: TableRecord[]): string[] {
  const width = [header ?? [], records]
    .flat()
    .reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0);
  const taken = new Set([LINK, ...STATUS_HEADINGS]);
  return Array.from({ length: width }, (_, index) => {
    let heading = header?.cells[index] || `Column ${columnLetters(index)}`;
    while (taken.has(heading.toLowerCase())) heading += ` ${columnLetters(index)}`;
    taken.add(heading.toLowerCase());
    return heading;
  });
}

/** The links are found by their look, so a spreadsheet may have moved or renamed their column. */
function findLinks({ records, header }: Table) {
  for (const [at, { cells }] of records.entries()) {
    const column = cells.findIndex(locateLink);
    const place = locateLink(cells[column] ?? "");
    if (!place) continue;
    const headerAt = records.slice(0, at).findLastIndex((record) => record.cells[column]);
    const top = header ?? records[headerAt];
    const isOurs = (index: number): boolean =>
      index === column || STATUS_HEADINGS.includes(top?.cells[index]?.toLowerCase() ?? "");
    const strip = (record: TableRecord): TableRecord => ({
      ...record,
      cells: record.cells.filter((_, index) => !isOurs(index)),
      dates: record.dates?.map(
        (date) => record.cells.slice(0, date).filter((_, index) => !isOurs(index)).length,
      ),
    });
    const body = header ? records : records.slice(headerAt + 1);
    return { place, column, body, strip, header: top && strip(top) };
  }
  return undefined;
}

export function hasLinks(table: Table): boolean {
  return findLinks(table) !== undefined;
}

/** A file of links as the sheet that it was made from. Any other table is left as it is. */
export function withoutLinks(table: Table): Table {
  const found = findLinks(table);
  return found ? { ...table, header: found.header, records: found.body.map(found.strip) } : table;
}

/** Undefined if the table has no links. */
export function readRoster(table: Table): Roster | undefined {
  const found = findLinks(table);
  if (!found) return undefined;
  const { place, column, body, strip, header } = found;
  const headings = headingsOf(header, body.map(strip));
  const lines = new Map<bigint, number>();

  function linkOf({ line, cells }: TableRecord): Link | undefined {
    const url = cells[column];
    if (!url) return undefined;
    const refuse = (fault: string): UserError =>
      new UserError(`The link on line ${line} of the file of links ${fault}`);
    const link = findLink(url);
    if (link === "newer") throw refuse("was made by a newer Keepsake.");
    if (typeof link === "string") throw refuse("is damaged. Restore it from a copy of the file.");
    if (locateLink(url)?.collection !== place.collection) {
      throw refuse("is for another collection than those above it. Keep one file for each.");
    }
    if (lines.has(link.id)) {
      throw refuse(
        `is for the same invitation as that on line ${lines.get(link.id)}. Empty one of the two cells.`,
      );
    }
    lines.set(link.id, line);
    return link;
  }

  const entries = body.map((record) => {
    const { cells } = strip(record);
    return {
      line: record.line,
      cells: headings.map((_, index) => cells[index] ?? ""),
      link: linkOf(record),
    };
  });
  return { ...place, headings, entries };
}

/** With `standings`, each link's status and the address that claimed it follow the link. */
export function writeRoster(roster: Roster, standings?: readonly Standing[]): string {
  const known = new Map(standings && rowsOf(roster, standings));
  const rows = roster.entries.map((entry) => {
    const { cells, link } = entry;
    const standing = known.get(entry);
    const status = standing ? [standing.status, claimedBy(standing) ?? ""] : ["", ""];
    return [...cells, link ? writeLink({ ...roster, link }) : "", ...(standings ? status : [])];
  });
  return writeCsv([[...roster.headings, LINK, ...(standings ? STATUS_HEADINGS : [])], ...rows]);
}
