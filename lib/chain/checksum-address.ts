import sha3 from "js-sha3";
import type { Address } from "viem";

const LOWER_CASE_A = 0x61;
const CASE_BIT = 0x20;

/**
 * EIP-55, for 40 hex digits. viem's `getAddress` takes about four times as long, which in a sheet of
 * 100,000 rows is half of the time allowed.
 */
export function checksumAddress(digits: string): Address {
  const lower = digits.toLowerCase();
  const hash = sha3.keccak256.array(lower);
  const codes: number[] = [];
  for (let at = 0; at < lower.length; at++) {
    const code = lower.charCodeAt(at);
    const isRaised = (hash[at >> 1] ?? 0) & (at % 2 === 0 ? 0x80 : 0x08);
    codes.push(isRaised && code >= LOWER_CASE_A ? code - CASE_BIT : code);
  }
  return `0x${String.fromCharCode(...codes)}`;
}
