import type { Address } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import type { SignedMessage } from "#lib/chain/verify-signature.ts";
import { apiUrl } from "#lib/site/index/api.ts";
import type { CheckAnswer } from "../sign-in/check-sign-in.ts";
import { PASS_NONCE } from "../sign-in/pass-message.ts";
import type { Rule } from "../sign-in/rule.ts";

/** There is a queue behind whoever waits for this. */
const PATIENCE_MS = 10_000;

export interface Door {
  origin: string;
  collection: Address;
  rule: Rule;
}

function unanswered(cause?: unknown): never {
  throw new UserError("This site isn't answering. Check this device's connection.", { cause });
}

function ask(url: string, init?: RequestInit): Promise<Response> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  return fetch(url, { ...init, signal, cache: "no-store" }).catch(unanswered);
}

/** The `check` route, as any other site would call it. */
export async function checkPass(
  { origin, collection, rule }: Door,
  pass: SignedMessage,
  tokenId?: string,
): Promise<CheckAnswer> {
  const asked = { ...pass, ...rule, tokenId, domain: new URL(origin).host, nonce: PASS_NONCE };
  const response = await ask(apiUrl(`/collections/${collection}/check`, {}, origin), {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(asked),
  });
  const body = await response.json().catch(unanswered);
  if (response.ok) return body;
  throw new UserError(body.error ?? `This site answered with the status ${response.status}.`);
}

/** Unix seconds by the clock that will judge a pass. A phone's own may be wrong. */
export async function readSiteTime(origin: string): Promise<number> {
  const { headers } = await ask(apiUrl("/status", {}, origin), { method: "HEAD" });
  return Math.floor((Date.parse(headers.get("date") ?? "") || Date.now()) / 1000);
}
