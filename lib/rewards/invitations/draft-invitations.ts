import type { PublicClient } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import type { Sheet } from "#lib/sheets/sheet.ts";
import type { Finding } from "#lib/sheets/table.ts";
import { describeOffer } from "./describe.ts";
import { type Draft, orderReplacement } from "./draft.ts";
import { findObstacles } from "./find-obstacles.ts";
import { findWarnings } from "./find-warnings.ts";
import { offerKey } from "./match-rows.ts";
import { type Member, mergeSheet } from "./merge-sheet.ts";
import type { Place } from "./place.ts";
import { type Entry, linksOf, type Roster } from "./roster.ts";
import { mayYetWork, type Standing } from "./status.ts";
import { surveyLinks } from "./survey-links.ts";

export interface InviteRequest {
  place: Place;
  site: string;
  sheet: Sheet;
  /** The file of links that this sheet got before. */
  earlier?: Roster;
  /** The rows that have an address are minted instead. */
  skipsAddressed?: boolean;
  /** A row whose card is no longer its link's gets a new link. */
  replacesChanged?: boolean;
}

export interface SheetDraft extends Draft {
  /** The rows whose links are for other cards than the sheet now says, and aren't to be replaced. */
  changed: Finding[];
  warnings: Finding[];
  /** Why no links can be made. */
  obstacles: string[];
}

/** Works out who is yet to be invited. It makes no link and sends nothing. */
export async function draftInvitations(
  client: PublicClient,
  request: InviteRequest,
): Promise<SheetDraft> {
  const { place, site, sheet, earlier, skipsAddressed, replacesChanged } = request;
  const { collection } = place;
  if (earlier && earlier.collection !== collection) {
    throw new UserError(`The file of links is for another collection, ${earlier.collection}.`);
  }
  const merged = mergeSheet(sheet, earlier);
  const survey = await surveyLinks(client, place, earlier ? linksOf(earlier) : []);
  const standings = new Map(survey.standings.map((standing) => [standing.link, standing]));
  const standingOf = ({ link }: Entry): Standing | undefined => link && standings.get(link);
  const isInvited = ({ offer, hasAddress }: Member): boolean =>
    Boolean(offer) && !(hasAddress && skipsAddressed);

  const orders: Draft["orders"] = new Map();
  const changed: Finding[] = [];
  for (const member of merged.members.filter(isInvited)) {
    const { line, offer } = member;
    const standing = standingOf(member);
    if (!standing && offer) orders.set(member, offer);
    if (!standing || !offer || !mayYetWork(standing.status)) continue;
    if (offerKey(offer) === offerKey(standing.link)) continue;
    const message = `The link is for ${describeOffer(standing.link)}, and the sheet now says ${describeOffer(offer)}.`;
    if (replacesChanged) orders.set(member, orderReplacement(standing, offer));
    else changed.push({ line, message });
  }

  // The file is the only copy of a link, and what keeps a member who returns from a second one.
  const kept = merged.departed.filter((entry) => standingOf(entry)?.status !== "withdrawn");
  const roster = {
    site,
    collection,
    headings: merged.headings,
    entries: [...merged.members, ...kept],
  };
  return {
    roster,
    survey,
    orders,
    changed,
    warnings: findWarnings(sheet, merged, { standingOf, isInvited }),
    obstacles: findObstacles({ roster, survey, orders }),
  };
}
