import type { Address } from "viem";
import { collectionPath } from "#lib/site/paths.ts";

export const PASS_SECONDS = 300;

/** What tells a pass from a sign-in. The check takes it only from a caller who asks for it. */
export const PASS_NONCE = "KeepsakeDoorPass";

export interface PassTerms {
  /** The site that it was made on, such as "https://cards.example.org". */
  origin: string;
  chainId: number;
  collection: Address;
  account: Address;
  /** Unix seconds, by the site's clock. */
  issuedAt: number;
}

export function doorPath(collection: string): string {
  return `${collectionPath(collection)}/door`;
}

const isoTime = (seconds: number): string => new Date(seconds * 1000).toISOString();

/** What a member signs, after EIP-4361. Not by viem, which refuses a host without a dot. */
export function passMessage({ origin, chainId, collection, account, issuedAt }: PassTerms): string {
  return [
    `${new URL(origin).host} wants you to sign in with your Ethereum account:`,
    account,
    "",
    "Show at the door that I hold a card. This pass can do nothing else.",
    "",
    `URI: ${origin}${doorPath(collection)}`,
    "Version: 1",
    `Chain ID: ${chainId}`,
    `Nonce: ${PASS_NONCE}`,
    `Issued At: ${isoTime(issuedAt)}`,
    `Expiration Time: ${isoTime(issuedAt + PASS_SECONDS)}`,
  ].join("\n");
}
