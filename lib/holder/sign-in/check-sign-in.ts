import type { Address } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import { formatDuration } from "#lib/base/format/time.ts";
import { type SignedMessage, verifySignature } from "#lib/chain/verify-signature.ts";
import { checkGatePromptly } from "#lib/rewards/snapshots/check-gate.ts";
import type { Sources } from "#lib/rewards/snapshots/take-snapshot.ts";
import { ApiError } from "#lib/site/api/errors.ts";
import type { Card } from "#lib/site/index/types.ts";
import { type Expected, findFault, readMessage } from "./read-message.ts";
import type { Refusal } from "./refusal.ts";
import { describeRule, type Rule } from "./rule.ts";

export interface CheckRequest extends SignedMessage, Expected, Rule {
  tokenId?: string;
}

export interface CheckAnswer extends Partial<Refusal> {
  /** The one that the message names. */
  address: Address;
  qualifies: boolean;
  /** The longest held card that passes the filters, whether or not that is long enough. */
  card: Card | null;
  longestHeld: number | null;
  /** Unix seconds, by the server's wall clock. */
  checkedAt: number;
}

/**
 * Whether the signer of an EIP-4361 message holds a card that meets the rule. Null for an unknown
 * collection. What can't be found out is thrown, and never becomes a no.
 */
export async function checkSignIn(
  sources: Sources,
  request: CheckRequest,
): Promise<CheckAnswer | null> {
  const message = readMessage(request.message);
  if (!message) throw new ApiError(400, "message must be a Sign-In with Ethereum (EIP-4361) text.");

  const now = Date.now() / 1000;
  const { address } = message;
  const checkedAt = Math.floor(now);
  const no = { address, qualifies: false, card: null, longestHeld: null, checkedAt };

  // In the order of what each costs the endpoint.
  const fault = findFault(message, request, now);
  if (fault) return { ...no, ...fault };
  if (!(await verifySignature(sources.chain, address, request))) {
    return { ...no, code: "bad-signature", reason: "The signature is not this account's." };
  }
  const { collection, name, minLevel, minDays = 0, tokenId } = request;
  const gate = { collection, account: address, name, minLevel, minDays, tokenId };
  const finding = await checkGatePromptly(sources, gate);
  if (!finding) return null;

  const { qualifies, card, longestHeld } = finding;
  const refusal = qualifies ? undefined : explainShortfall(request, longestHeld);
  return { address, qualifies, ...refusal, card, longestHeld, checkedAt };
}

function explainShortfall(request: CheckRequest, held: number | null): Refusal {
  const { name, minLevel, minDays = 0, tokenId } = request;
  if (held === null) {
    const numbered = tokenId === undefined ? "" : ` with the id ${tokenId}`;
    const reason = `This account holds no ${describeRule({ name, minLevel })}${numbered}.`;
    return { code: "no-card", reason };
  }
  const reason = `Held for ${formatDuration(held)}, and it takes ${countOf(minDays, "day")}.`;
  return { code: "too-recent", reason };
}
