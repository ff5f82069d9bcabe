import type { Address, PublicClient } from "viem";
import type { Following, Result, Sender, Sent } from "#lib/chain/senders/sender.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { isAffordable, quoteCalls } from "#lib/chain/transactions/quote.ts";
import { fetchSponsor, sendSponsored } from "./client.ts";
import { type SponsoredCall, SponsorRefusal } from "./types.ts";

export interface Ticket {
  call: SponsoredCall;
}

/** It is stored before the site is asked, so a tab that closes loses nothing. */
export function ticketFor({ to, data }: Call, calls: number): Sent & Ticket {
  return { calls, call: { to, data }, waitingFor: "It is on its way." };
}

export async function followSponsored(
  client: PublicClient,
  { call }: Ticket,
  following: Following<Ticket>,
): Promise<Result> {
  try {
    return { receipts: [await sendSponsored(client, call, following)] };
  } catch (error) {
    if (!(error instanceof SponsorRefusal) || !error.isAboutPaying) throw error;
    return { receipts: [], problem: error.message, unpaid: call };
  }
}

/** Whether a wallet can't pay for these calls, and the site would. */
export async function needsSponsor(
  client: PublicClient,
  account: Address,
  calls: Call[],
): Promise<boolean> {
  if (!calls.every(({ isSponsorable }) => isSponsorable)) return false;
  if (isAffordable(await quoteCalls(client, account, calls))) return false;
  return (await fetchSponsor()).state === "ready";
}

/** A wallet with no coin. Its calls need no signature of its own, so it is never asked. */
export function sponsoredSender(client: PublicClient, account: Address): Sender<Ticket> {
  return {
    prompt: "Getting ready…",
    async quote(calls) {
      return { ...(await quoteCalls(client, account, calls)), feePaidBy: "this site" };
    },
    send: ([first]) => Promise.resolve(ticketFor(first, 1)),
    follow: (sent, following) => followSponsored(client, sent, following),
  };
}
