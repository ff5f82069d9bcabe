import { printableLinks } from "../printable-links.ts";
import { describeEntry } from "./describe.ts";
import type { OnProgress } from "./issue-links.ts";
import { writeLink } from "./link.ts";
import { type Roster, rowsOf } from "./roster.ts";
import type { Standing } from "./status.ts";

/** A QR card for each link that is waiting, with who it is for. */
export function printCards(
  roster: Roster,
  standings: readonly Standing[],
  collectionName: string,
  onProgress?: OnProgress,
): string {
  const slips = rowsOf(roster, standings).flatMap(([entry, { link, status }]) => {
    if (status !== "waiting") return [];
    const cardName = link.quantity > 1 ? `${link.quantity} × ${link.name}` : link.name;
    return { cardName, label: describeEntry(entry), url: writeLink({ ...roster, link }) };
  });
  return printableLinks(collectionName, slips, onProgress);
}
