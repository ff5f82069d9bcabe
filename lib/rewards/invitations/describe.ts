import { countOf, formatNumber } from "#lib/base/format/count.ts";
import { hasEmail, looksLikeAddress } from "#lib/sheets/cell-kinds.ts";
import { quote } from "#lib/sheets/table.ts";
import type { Offer } from "./link.ts";
import type { Entry } from "./roster.ts";
import type { Status } from "./status.ts";

const MAX_LABEL_CELLS = 2;

export const SECRET_WARNING =
  "The file of links is secret: whoever has a link can claim its cards. Send each member only " +
  "their own, and keep the file, as it is the only copy.";

/** "2 × “Member” at level 3". */
export function describeOffer({ name, level, quantity }: Offer): string {
  return `${quantity > 1 ? `${quantity} × ` : ""}${quote(name)}${level > 1 ? ` at level ${level}` : ""}`;
}

/** Who a row is, for the issuer's eyes: its first words, and its email. */
export function describeEntry({ line, cells, link }: Entry): string {
  const words = cells.filter(
    (cell) =>
      /\p{L}/u.test(cell) && !hasEmail(cell) && !looksLikeAddress(cell) && cell !== link?.name,
  );
  const label = [...words.slice(0, MAX_LABEL_CELLS), cells.find(hasEmail) ?? []].flat().join(", ");
  return label.replace(/\p{Cc}+/gu, " ") || `Line ${line}`;
}

/** "12 invitations: 3 claimed, 9 waiting." */
export function describeCounts(counts: Partial<Record<Status, number>>): string {
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  const parts = Object.entries(counts).map(([status, count]) => `${formatNumber(count)} ${status}`);
  return `${countOf(total, "invitation")}: ${parts.join(", ")}.`;
}
