import { hasEmail } from "#lib/sheets/cell-kinds.ts";
import type { Sheet } from "#lib/sheets/sheet.ts";
import { type Finding, quote } from "#lib/sheets/table.ts";
import { describeEntry, describeOffer } from "./describe.ts";
import { offerKey } from "./match-rows.ts";
import type { Member, Merged } from "./merge-sheet.ts";
import type { Entry } from "./roster.ts";
import { mayYetWork, type Standing } from "./status.ts";

interface Lookups {
  standingOf: (entry: Entry) => Standing | undefined;
  isInvited: (member: Member) => boolean;
}

function warnOfLink(
  member: Member,
  { link, status }: Standing,
  isInvited: boolean,
): string | undefined {
  const { offer, hasAddress, isCorrected } = member;
  if (status === "claimed") {
    if (!isInvited && hasAddress)
      return "This member has claimed their link, and needs no minting.";
    if (!offer || offerKey(offer) === offerKey(link)) return undefined;
    return `This member has claimed ${describeOffer(link)}, and gets no link for ${describeOffer(offer)}.`;
  }
  if (!mayYetWork(status)) {
    return isInvited
      ? `This row's link is ${status}. To invite the member again, replace it.`
      : undefined;
  }
  if (!isInvited) return "This row is left out now, but has a link that isn't withdrawn.";
  return isCorrected
    ? "This row was corrected, and keeps its link. If that went to somebody else, replace it."
    : undefined;
}

function warnOfRepeats(members: Member[]): Finding[] {
  const firstLines = new Map<string, number>();
  return members.flatMap(({ line, cells, offer, link }) => {
    const email = cells.find(hasEmail);
    if (!email || !offer) return [];
    const key = `${email.toLowerCase()} ${offerKey(offer)}`;
    const first = firstLines.get(key);
    if (first === undefined) firstLines.set(key, line);
    if (first === undefined || link) return [];
    return {
      line,
      message: `${quote(email)} gets this card on line ${first} too. Each row has a link of its own.`,
    };
  });
}

/** What the issuer should know of their rows before links are made. */
export function findWarnings(
  sheet: Sheet,
  { members, departed }: Merged,
  { standingOf, isInvited }: Lookups,
): Finding[] {
  const ofLinks = members.flatMap((member) => {
    const standing = standingOf(member);
    const message = standing && warnOfLink(member, standing, isInvited(member));
    return message ? { line: member.line, message } : [];
  });
  const ofDeparted = departed
    .filter((entry) => mayYetWork(standingOf(entry)?.status ?? "withdrawn"))
    .map((entry) => ({
      line: entry.line,
      message: `In the file of links, ${quote(describeEntry(entry))} is no longer on the sheet. Its link is kept, and works unless you withdraw it.`,
    }));
  const ofDesigns = sheet.designs.slice(0, 1).map(() => ({
    line: sheet.header?.line ?? 1,
    message: "Inviting sets no description, image or trait. Set them under Designs in the console.",
  }));
  return [...ofDesigns, ...ofLinks, ...warnOfRepeats(members.filter(isInvited)), ...ofDeparted];
}
