import { maxUint256, stringToBytes } from "viem";
import { COLLECTION_LIMITS } from "#lib/base/limits.ts";
import { UserError } from "#lib/base/user-error.ts";
import { formatNumber } from "#lib/base/format/count.ts";

/** Well within one transaction's gas, whatever the name. More is a job for a spreadsheet. */
export const MAX_COPIES = 300;

/** Digits, perhaps in groups of three. Anything else, such as "1,5" or "1e3", is not guessed at. */
export function parseWholeNumber(text: string): bigint {
  const typed = text.trim();
  if (!/^(\d+|\d{1,3}(,\d{3})+)$/.test(typed)) throw new UserError("Enter a whole number.");
  return BigInt(typed.replaceAll(",", ""));
}

export function parseUpTo(highest: number, text: string, advice = ""): number {
  const value = parseWholeNumber(text);
  if (value < 1 || value > highest) {
    throw new UserError(`Enter a number from 1 to ${formatNumber(highest)}. ${advice}`.trim());
  }
  return Number(value);
}

export function parseLevel(text: string): number {
  return parseUpTo(COLLECTION_LIMITS.level, text);
}

export function parseCopies(text: string): number {
  return parseUpTo(MAX_COPIES, text, "For more, use Spreadsheet.");
}

export function parseCardId(text: string): bigint {
  const id = parseWholeNumber(text.trim().replace(/^#/, ""));
  if (id > maxUint256) throw new UserError("This number is too large to be a card's id.");
  return id;
}

export function parseCardName(text: string): string {
  const name = text.trim();
  const { length } = stringToBytes(name);
  if (length > COLLECTION_LIMITS.nameBytes) {
    throw new UserError(
      `This name takes ${length} bytes, and ${COLLECTION_LIMITS.nameBytes} is the most. ` +
        "Plain letters take one each; accents, other scripts and emoji take more.",
    );
  }
  return name;
}
