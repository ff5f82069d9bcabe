import assert from "node:assert/strict";
import { planClaimInvitation } from "#lib/rewards/invitations/claim.ts";
import { findLink, type Link } from "#lib/rewards/invitations/link.ts";
import type { Place } from "#lib/rewards/invitations/place.ts";
import { readRoster, type Roster } from "#lib/rewards/invitations/roster.ts";
import { readTable } from "#lib/sheets/read-table.ts";
import { member, read } from "../../sheets/support.ts";
import type { ChainAccess } from "../../support/chain.ts";
import { sendAll } from "../../support/transactions.ts";

/** Thirty characters. */
export const SITE = "https://cards.chess-club.local";

/** For links that never meet a chain. */
export const NOWHERE: Place = { chainId: 31337, contract: member(1), collection: member(2) };

export function sheetOf(text: string | Uint8Array, name?: string) {
  return read(text, { name, invites: true });
}

export async function rosterIn(file: string | Uint8Array): Promise<Roster> {
  const roster = readRoster(await readTable(file));
  assert.ok(roster);
  return roster;
}

export function linkIn(url: string): Link {
  const link = findLink(url);
  assert.ok(typeof link === "object", `${link}: ${url}`);
  return link;
}

/** Claims for a made-up member, sent by a stranger. */
export async function claim(chain: ChainAccess, place: Place, link: Link, number: number) {
  await sendAll(chain, await planClaimInvitation(place, link, member(number)), 5);
}
