import type { IncomingMessage, ServerResponse } from "node:http";
import { BaseError, getAddress, type Hash, type Hex, isAddress } from "viem";
import { z } from "zod";
import { IndexUnavailableError } from "#lib/site/index/errors.ts";
import { SPONSOR_PATH, type SponsoredCall, SponsorRefusal } from "#lib/site/sponsor/types.ts";
import { Reply, send } from "../api/reply.ts";
import { MAX_BYTES } from "./policy.ts";
import type { Sponsor } from "./sponsor.ts";

const MAX_BODY_BYTES = 2 * MAX_BYTES + 200;

const STATUS: Record<SponsorRefusal["reason"], number> = {
  "not-covered": 403,
  busy: 409,
  "too-large": 413,
  reverted: 422,
  allowance: 429,
  unwell: 503,
  off: 503,
  "over-budget": 503,
  "no-coin": 503,
  "fees-high": 503,
};

const callSchema = z.strictObject({
  to: z
    .string()
    .refine((text) => isAddress(text, { strict: false }))
    .transform((text) => getAddress(text)),
  data: z
    .string()
    .regex(/^0x([\da-f]{2})*$/i)
    .transform((text) => text.toLowerCase() as Hex),
});

const refuse = (status: number, error: string): Reply => Reply.json({ error }, status);

/** Undefined if the body is no such call. What is too long is read to its end, but not kept. */
async function readCall(request: IncomingMessage): Promise<SponsoredCall | undefined> {
  let body = "";
  for await (const chunk of request) if (body.length <= MAX_BODY_BYTES) body += chunk;
  if (body.length > MAX_BODY_BYTES) throw new SponsorRefusal("too-large");
  try {
    return callSchema.parse(JSON.parse(body));
  } catch {
    return undefined;
  }
}

async function answer(sponsor: Sponsor | undefined, request: IncomingMessage): Promise<Reply> {
  const route = `${request.method} ${request.url?.slice(SPONSOR_PATH.length)}`;
  if (route === "GET ") return Reply.json((await sponsor?.status()) ?? { state: "off" });

  const id = /^GET \/payments\/(0x[\da-f]{64})$/.exec(route)?.[1];
  const payment = id && sponsor?.find(id as Hash);
  if (payment) return Reply.json(payment);
  if (route !== "POST /payments") return refuse(404, "The fee payer knows nothing of that.");

  const call = await readCall(request);
  if (!call) return refuse(400, "Send JSON with `to`, an address, and `data`, bytes in hex.");
  if (!sponsor) throw new SponsorRefusal("off");
  return Reply.json(await sponsor.pay(call), 202);
}

function failure(error: unknown): Reply {
  if (error instanceof SponsorRefusal) {
    return Reply.json({ error: error.message, reason: error.reason }, STATUS[error.reason]);
  }
  if (error instanceof IndexUnavailableError) return failure(new SponsorRefusal("unwell"));
  // viem's messages hold the endpoint's URL, so they are neither sent nor logged.
  if (error instanceof BaseError) return refuse(503, "The chain's RPC endpoint isn't answering.");
  console.error(error);
  return refuse(500, "Something went wrong on the server.");
}

export function isForSponsor({ url = "" }: IncomingMessage): boolean {
  return url === SPONSOR_PATH || url.startsWith(`${SPONSOR_PATH}/`);
}

export async function serveSponsor(
  sponsor: Sponsor | undefined,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  send(await answer(sponsor, request).catch(failure), request, response);
}
