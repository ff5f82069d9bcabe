import { UserError } from "#lib/base/user-error.ts";
import { quote } from "#lib/sheets/table.ts";
import { findLink } from "./link.ts";
import type { Entry, Roster } from "./roster.ts";

/** The one invited row that is meant: by its line, by a cell such as its email, or by its link. */
export function findEntry({ entries }: Roster, who: string): Entry {
  const wanted = who.trim().toLowerCase();
  const link = findLink(who);
  const isMeant = (entry: Entry): boolean => {
    if (typeof link === "object") return entry.link?.id === link.id;
    if (/^\d+$/.test(wanted)) return entry.line === Number(wanted);
    return wanted !== "" && entry.cells.some((cell) => cell.toLowerCase() === wanted);
  };
  const found = entries.filter((entry) => entry.link && isMeant(entry));
  const [first, second] = found;
  if (!first)
    throw new UserError(
      `No row with a link fits ${quote(who)}. Give its email, or its line in the file of links.`,
    );
  if (!second) return first;
  const lines = found.slice(0, 10).map(({ line }) => line);
  throw new UserError(
    `${quote(who)} fits several rows. Give the line instead: ${lines.join(", ")}.`,
  );
}
