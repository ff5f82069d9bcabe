import { formatUnits, parseUnits } from "viem";
import { UserError } from "#lib/base/user-error.ts";

const WHOLE = 10_000;

/** "2.5", "2,5" or "2.5%" as 250 basis points. It never rounds. */
export function parsePercent(text: string): number {
  const typed = text.trim().replace(/\s*%$/, "").replace(",", ".");
  if (!/^(\d+\.?\d*|\.\d+)$/.test(typed)) {
    throw new UserError("Enter a percentage from 0 to 100, such as 2.5.");
  }
  if (/\.\d{3}/.test(typed)) throw new UserError("Use at most two decimals.");
  const basisPoints = parseUnits(typed, 2);
  if (basisPoints > WHOLE) throw new UserError("A royalty can't be more than 100%.");
  return Number(basisPoints);
}

/** 250 basis points as "2.5", without the sign. */
export function percentOf(basisPoints: number): string {
  return formatUnits(BigInt(basisPoints), 2);
}

/** How a sale is split, rounded as the contract rounds it. */
export function splitSale(price: bigint, basisPoints: number): { royalty: bigint; rest: bigint } {
  const royalty = (price * BigInt(basisPoints)) / BigInt(WHOLE);
  return { royalty, rest: price - royalty };
}
