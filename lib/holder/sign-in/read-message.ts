import { type Address, getAddress } from "viem";
import { parseSiweMessage, type SiweMessage } from "viem/siwe";
import { formatDuration, formatWait } from "#lib/base/format/time.ts";
import { doorPath, PASS_NONCE, PASS_SECONDS } from "./pass-message.ts";
import type { Refusal } from "./refusal.ts";

/** For the servers of one site, whose clocks may differ a little. */
const SLACK_SECONDS = 30;

export interface Expected {
  domain: string;
  nonce?: string;
  chainId: number;
  collection: Address;
}

/** Undefined unless the text is a whole EIP-4361 message. */
export function readMessage(text: string): SiweMessage | undefined {
  const { address, domain, uri, version, chainId, nonce, ...rest } = parseSiweMessage(text);
  const times = [rest.issuedAt, rest.expirationTime, rest.notBefore];
  if (!address || !domain || !uri || version !== "1" || chainId === undefined || !nonce) return;
  if (times.some((time) => time && Number.isNaN(time.getTime()))) return;
  return { ...rest, address: getAddress(address), domain, uri, version, chainId, nonce };
}

/** Why a message won't do here and now, whoever signed it. `now` is the wall clock's, in seconds. */
export function findFault(
  message: SiweMessage,
  expected: Expected,
  now: number,
): Refusal | undefined {
  const isPass = message.nonce === PASS_NONCE;
  const it = isPass ? "This pass" : "This message";
  const secondsUntil = (time: Date): number => time.getTime() / 1000 - now;
  const life = message.expirationTime ? secondsUntil(message.expirationTime) : Infinity;
  const wait = message.notBefore ? secondsUntil(message.notBefore) : 0;

  if (message.domain.toLowerCase() !== expected.domain.toLowerCase()) {
    return { code: "other-domain", reason: `${it} was made for another domain.` };
  }
  if (message.chainId !== expected.chainId) {
    return { code: "other-chain", reason: `${it} was made for another chain.` };
  }
  if (isPass && expected.nonce !== PASS_NONCE) {
    return { code: "other-nonce", reason: "This is a pass for a door, which signs nobody in." };
  }
  if (message.nonce !== (expected.nonce ?? message.nonce)) {
    return { code: "other-nonce", reason: `${it} was made for another nonce.` };
  }
  if (isPass && !message.uri.endsWith(doorPath(expected.collection))) {
    return { code: "other-collection", reason: `${it} is for another collection.` };
  }
  if (life <= 0) {
    return { code: "expired", reason: `${it} expired ${formatDuration(-life)} ago.` };
  }
  if (wait > 0) {
    return { code: "not-yet", reason: `${it} is not valid for another ${formatWait(wait)}.` };
  }
  if (isPass && life > PASS_SECONDS + SLACK_SECONDS) {
    return { code: "not-yet", reason: `${it} is dated ahead, or would last too long.` };
  }
}
