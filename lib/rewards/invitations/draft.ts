import { issueLinks, type OnProgress, type Order } from "./issue-links.ts";
import type { Offer } from "./link.ts";
import type { Entry, Roster } from "./roster.ts";
import { mayYetWork, type Standing } from "./status.ts";
import type { Survey } from "./survey-links.ts";

/** What a file of links is to become. */
export interface Draft {
  /** With the links that exist already. */
  roster: Roster;
  survey: Survey;
  /** The links to make, each for an entry of the roster. */
  orders: Map<Entry, Order>;
}

/** A link whose mailing is over for good needs no voiding, so any number of those fit in one go. */
export function orderReplacement({ link, status, record }: Standing, offer: Offer = link): Order {
  const { name, level, quantity } = offer;
  const isReplacement = mayYetWork(status) || record.state !== "untouched";
  return { name, level, quantity, id: link.id, isReplacement };
}

/** The roster with its new links. They work once they are activated, and must be saved before. */
export async function fillDraft(
  { roster, survey, orders }: Draft,
  onProgress?: OnProgress,
): Promise<Roster> {
  const links = await issueLinks(survey.place, [...orders.values()], onProgress);
  const made = new Map([...orders.keys()].map((entry, at) => [entry, links[at]]));
  const entries = roster.entries.map((entry) => ({
    ...entry,
    link: made.get(entry) ?? entry.link,
  }));
  return { ...roster, entries };
}
