import { type Address, zeroAddress } from "viem";
import { checksumAddress } from "./checksum-address.ts";

export type ParsedAddress =
  { address: Address; problem?: undefined } | { address?: undefined; problem: string };

/** Spaces, and the invisible marks that come along from chats and web pages. */
const BLANKS = /[\s\p{Cf}]/gu;

export function withoutBlanks(text: string): string {
  return text.replace(BLANKS, "");
}

/**
 * Reads an address as a person types or pastes it. One letter case is fine; mixed case is an
 * EIP-55 checksum, and must be right.
 */
export function parseAddress(text: string): ParsedAddress {
  const typed = withoutBlanks(text);
  if (typed === "") return { problem: "Enter an address." };
  if (!/^0x/i.test(typed)) return { problem: "An address starts with 0x." };

  const digits = typed.slice(2);
  const stray = /[^0-9a-f]/iu.exec(digits)?.[0];
  if (stray) return { problem: `An address has only 0–9 and a–f, but this one has “${stray}”.` };
  if (digits.length !== 40) {
    return { problem: `An address has 40 characters after 0x; this one has ${digits.length}.` };
  }

  const address = checksumAddress(digits);
  const hasChecksum = /[a-f]/.test(digits) && /[A-F]/.test(digits);
  if (hasChecksum && address.slice(2) !== digits) {
    return { problem: "This address fails its checksum, so it may have a typo. Copy it again." };
  }
  if (address === zeroAddress) return { problem: "This is the zero address, which nobody owns." };
  return { address };
}
