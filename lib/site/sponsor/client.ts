import type { PublicClient, TransactionReceipt } from "viem";
import { pause } from "#lib/base/pause.ts";
import { UserError } from "#lib/base/user-error.ts";
import { patiently } from "../patience.ts";
import {
  type Payment,
  SPONSOR_PATH,
  type SponsoredCall,
  SponsorRefusal,
  type SponsorStatus,
} from "./types.ts";

const TIMEOUT_MS = 60_000;
const MAX_FAULTS = 10;

/** The app itself has answered, with neither a yes nor a no. */
class SponsorFault extends Error {}

async function ask<Answer>(
  url: string,
  call?: SponsoredCall,
  signal?: AbortSignal,
): Promise<Answer> {
  const post = call && { method: "POST", body: JSON.stringify({ to: call.to, data: call.data }) };
  const response = await patiently(
    () => fetch(url, { ...post, signal: AbortSignal.timeout(TIMEOUT_MS) }),
    signal,
  );
  const body = await response.json();
  if (response.ok) return body;
  throw body.reason ? new SponsorRefusal(body.reason, body.error) : new SponsorFault(body.error);
}

/** `origin` is the app's address; a page of the app itself leaves it out. */
export function fetchSponsor(origin = ""): Promise<SponsorStatus> {
  return ask(origin + SPONSOR_PATH);
}

export interface Waiting {
  pollMs: number;
  signal?: AbortSignal;
  origin?: string;
}

/**
 * Has the site pay for a call, and waits through a restart for its receipt. Asking again is safe,
 * on this visit or a later one: a call is paid for once.
 */
export async function sendSponsored(
  client: PublicClient,
  call: SponsoredCall,
  { pollMs, signal, origin = "" }: Waiting,
): Promise<TransactionReceipt> {
  const payments = `${origin}${SPONSOR_PATH}/payments`;
  let payment: Payment | undefined;
  let faults = 0;

  async function look(): Promise<TransactionReceipt | undefined> {
    const known = payment?.state === "waiting" ? payment.id : undefined;
    // Should the question fail, the next one starts over.
    payment = undefined;
    payment = await (known
      ? ask<Payment>(`${payments}/${known}`, undefined, signal)
      : ask<Payment>(payments, call, signal));
    faults = 0;
    if (payment.state === "failed") {
      throw new UserError("It didn't go through, and nothing has changed. Try again.");
    }
    if (payment.state !== "done" || !payment.hash) return undefined;
    return client.getTransactionReceipt({ hash: payment.hash });
  }

  for (;;) {
    const receipt = await look().catch((error: unknown) => {
      if (error instanceof UserError) throw error;
      if (error instanceof SponsorFault && ++faults >= MAX_FAULTS)
        throw new SponsorRefusal("unwell");
    });
    if (receipt) return receipt;
    await pause(pollMs, signal);
  }
}
