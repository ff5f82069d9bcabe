import type { Address } from "viem";
import { describeEntry, describeOffer } from "#lib/rewards/invitations/describe.ts";
import { signersToWithdraw } from "#lib/rewards/invitations/plan-withdrawal.ts";
import { type Roster, rowsOf } from "#lib/rewards/invitations/roster.ts";
import {
  claimedBy,
  countStatuses,
  isPendingReplacement,
  type Status,
} from "#lib/rewards/invitations/status.ts";
import type { Survey } from "#lib/rewards/invitations/survey-links.ts";
import { isReplaceable } from "#lib/rewards/invitations/draft-replacements.ts";

const MAX_SHOWN = 20;

export interface LinkRow {
  id: bigint;
  label: string;
  offer: string;
  status: Status;
  claimedBy?: Address;
}

/** As much of a file of links as a page can show, however long the file is. */
export interface LinksView {
  total: number;
  counts: Partial<Record<Status, number>>;
  /** How many rows have no link. */
  uninvited: number;
  /** The mailings that may still mint. */
  signers: Address[];
  hasPendingReplacement: boolean;
  /** How many links "replace all" would make. */
  replaceable: number;
  /** How many rows the search found, and the first of them. */
  found: number;
  rows: LinkRow[];
}

export function viewLinks(roster: Roster, { standings }: Survey, search: string): LinksView {
  const wanted = search.trim().toLowerCase();
  const found = rowsOf(roster, standings).filter(([{ cells }, standing]) =>
    [...cells, standing.status, claimedBy(standing) ?? ""].some((cell) =>
      cell.toLowerCase().includes(wanted),
    ),
  );
  return {
    total: standings.length,
    counts: countStatuses(standings),
    uninvited: roster.entries.length - standings.length,
    signers: signersToWithdraw(standings),
    hasPendingReplacement: standings.some(isPendingReplacement),
    replaceable: standings.filter((standing) => isReplaceable(standing, "all")).length,
    found: found.length,
    rows: found.slice(0, MAX_SHOWN).map(([entry, standing]) => ({
      id: standing.link.id,
      label: describeEntry(entry),
      offer: describeOffer(standing.link),
      status: standing.status,
      claimedBy: claimedBy(standing),
    })),
  };
}
