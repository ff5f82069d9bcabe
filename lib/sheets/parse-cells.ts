import type { Address } from "viem";
import { parseAddress } from "#lib/chain/parse-address.ts";
import { formatNumber } from "#lib/base/format/count.ts";
import { ADDRESS_AS_NUMBER, ENS_NAME, hasEmail, isSpreadsheetError } from "./cell-kinds.ts";
import { UNREADABLE } from "./encodings/code-pages.ts";
import { splitPrefix } from "./prefixes.ts";
import { isBlank, quote } from "./table.ts";

/** A problem names the value and the cure. Nothing is thrown: 100,000 stack traces are slow. */
export type Parsed<T> = { value: T; problem?: undefined } | { value?: undefined; problem: string };

function explainRecipient(cell: string): string | undefined {
  if (ADDRESS_AS_NUMBER.test(cell) || /^\d{30,}$/.test(cell)) {
    return (
      "The spreadsheet turned the address into a number, and lost digits. " +
      "Format the column as text, and paste the address again."
    );
  }
  if (ENS_NAME.test(cell))
    return "A name can change hands, so use the 0x address that it points to.";
  if (/^ethereum:.*\//i.test(cell)) return "This link calls a contract. Use the member's address.";
  if (hasEmail(cell)) return "Cards go to wallets. Ask this member for their 0x address.";
  if (/^(grand |sub)?(total|sum)/i.test(cell)) return "Delete the row of totals.";
  if (/…|\.\.\./.test(cell)) return "It was shortened for display. Copy the whole address.";
  return undefined;
}

export function parseRecipient(cell: string): Parsed<Address> {
  if (isBlank([cell])) return { problem: "The recipient is empty. Fill in an address." };
  // People put an apostrophe first to stop a spreadsheet from making a number of it.
  const { address, problem } = parseAddress(splitPrefix(cell.replace(/^'/, "")).address);
  if (address) return { value: address };
  return {
    problem: `The recipient ${quote(cell)} can't be used. ${explainRecipient(cell) ?? problem}`,
  };
}

/** "1,000,000", "1 000" and "1.000,00": a separator that can only mean thousands. */
const GROUPED =
  /^\d{1,3}(?:([ '’])\d{3}(?:\1\d{3})*|([.,])\d{3}(?:\2\d{3})+|([.,])\d{3}(?!\3)(?=[.,]))(?=(?:[.,]0+)?$)/;

const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** However a spreadsheet wrote it: "2,0", "2.00E+00", or in full-width digits. */
function readNumber(cell: string): number | "ambiguous" {
  if (/^\d+$/.test(cell)) return Number(cell);
  const text = cell.normalize("NFKC");
  if (AMBIGUOUS.test(text)) return "ambiguous";
  const plain = text.replace(GROUPED, (digits) => digits.replace(/\D/g, "")).replace(",", ".");
  return /^\+?\d+(?:\.\d*)?(?:e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}

/** A whole number from 1 to `most`. An empty cell means 1. */
export function parseCount(cell: string, what: string, most: number): Parsed<number> {
  const value = cell === "" ? 1 : readNumber(cell);
  if (value === "ambiguous") {
    return {
      problem:
        `The ${what} ${quote(cell)} could have a decimal mark or a thousands separator. ` +
        "Write it with digits only.",
    };
  }
  if (Number.isInteger(value) && value >= 1 && value <= most) return { value };
  return {
    problem: `The ${what} ${quote(cell)} can't be used. Write a whole number from 1 to ${formatNumber(most)}.`,
  };
}

function findDamage(cell: string, what: string): string | undefined {
  if (isSpreadsheetError(cell)) {
    return `The ${what} is the spreadsheet error ${quote(cell)}. Mend the formula, or type the text.`;
  }
  if (cell.includes(UNREADABLE) || !cell.isWellFormed()) {
    return (
      `The ${what} ${quote(cell)} has characters that can't be read, as the file's encoding is ` +
      "mixed or unusual. Retype them if need be, and save it as CSV UTF-8 or as .xlsx."
    );
  }
  return undefined;
}

const utf8 = new TextEncoder();

/** Text that may be published as it is: not damaged on its way into the file, nor too long. */
export function parseText(cell: string, what: string, maxBytes: number): Parsed<string> {
  const problem = findDamage(cell, what);
  if (problem) return { problem };

  const isSurelyShort = cell.length * 3 <= maxBytes;
  const bytes = isSurelyShort ? 0 : utf8.encode(cell).length;
  if (bytes <= maxBytes) return { value: cell };
  return {
    problem:
      `The ${what} ${quote(cell)} takes ${formatNumber(bytes)} bytes, and ${formatNumber(maxBytes)} ` +
      "is the most. Shorten it; accents, other scripts and emoji take more than one byte each.",
  };
}

/** Why this text, though it can be published, may not be what the issuer meant. */
export function findOddity(cell: string, what: string): string | undefined {
  if (hasEmail(cell)) {
    return `The ${what} ${quote(cell)} seems to hold an email address, which would be public for good.`;
  }
  if (/[ÃÂ][\u0080-\u00bf]|â€/.test(cell)) {
    return `The ${what} ${quote(cell)} looks like accents that were saved in the wrong encoding.`;
  }
  if (what === "name" && /\p{Cc}/u.test(cell)) {
    return `The name ${quote(cell)} has a line break, tab or other control character in it.`;
  }
  return undefined;
}
