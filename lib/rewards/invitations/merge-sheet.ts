import { UserError } from "#lib/base/user-error.ts";
import type { Sheet } from "#lib/sheets/sheet.ts";
import { quote } from "#lib/sheets/table.ts";
import type { Offer } from "./link.ts";
import { matchRows } from "./match-rows.ts";
import { type Entry, headingsOf, type Roster } from "./roster.ts";

/** A row of the sheet, with the link that it already has, if any. */
export interface Member extends Entry {
  /** Missing if the row has a problem or is left out. */
  offer?: Offer;
  hasAddress: boolean;
  isCorrected: boolean;
}

export interface Merged {
  headings: string[];
  members: Member[];
  /** The rows of the file of links that are no longer in the sheet, in the sheet's columns. */
  departed: Entry[];
}

/** For each of the sheet's columns, its place in the file of links. One renamed stays where it was. */
function alignColumns(headings: string[], earlier: string[]): number[] {
  const lower = earlier.map((heading) => heading.toLowerCase());
  const byHeading = headings.map((heading) => lower.indexOf(heading.toLowerCase()));
  const places = byHeading.map((at, own) =>
    at < 0 && own < earlier.length && !byHeading.includes(own) ? own : at,
  );
  const lost = earlier.find((_, at) => !places.includes(at));
  if (lost === undefined) return places;
  throw new UserError(
    `The file of links has a column ${quote(lost)}, which this sheet lacks, so it may be another ` +
      "sheet's. If it isn't, delete that column there too.",
  );
}

function membersOf(sheet: Sheet, headings: string[]): Member[] {
  const addressed = new Set(sheet.rows.map(({ record }) => record));
  const offers = new Map([...sheet.rows, ...sheet.unaddressed].map((row) => [row.record, row]));
  return sheet.body.map((record) => ({
    line: record.line,
    cells: headings.map((_, index) => record.cells[index] ?? ""),
    offer: offers.get(record),
    hasAddress: addressed.has(record),
    isCorrected: false,
  }));
}

/** Gives each row of a sheet the link that it got before. */
export function mergeSheet(sheet: Sheet, earlier?: Roster): Merged {
  const headings = headingsOf(sheet.header, sheet.body);
  const members = membersOf(sheet, headings);
  if (!earlier) return { headings, members, departed: [] };

  const places = alignColumns(headings, earlier.headings);
  const before = earlier.entries.flatMap((entry) =>
    entry.link ? { ...entry, cells: places.map((at) => entry.cells[at] ?? "") } : [],
  );
  // Under "Recipient" there may be an email, which tells who it is as well as any.
  const personal = sheet.columns
    .filter(
      ({ index, role, kind }) =>
        (places[index] ?? -1) >= 0 &&
        (role === "ignore" || kind === "email" || role === "recipient"),
    )
    .map(({ index }) => index);
  const rowOf = ({ cells }: Entry, offer?: Offer) => ({
    cells: personal.map((index) => cells[index] ?? ""),
    offer,
  });
  const matches = matchRows(
    members.map((member) => rowOf(member, member.offer)),
    before.map((entry) => rowOf(entry, entry.link)),
  );
  if (!matches.some((match) => match && !match.isCorrected)) {
    throw new UserError("The file of links is another sheet's: none of its rows is in this one.");
  }

  const found = new Set(matches.map((match) => match?.at));
  return {
    headings,
    members: members.map((member, at) => {
      const match = matches[at];
      return match
        ? { ...member, link: before[match.at]?.link, isCorrected: match.isCorrected }
        : member;
    }),
    departed: before.filter((_, at) => !found.has(at)),
  };
}
