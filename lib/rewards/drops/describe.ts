import { formatUnits } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import { formatDateTime, formatDuration } from "#lib/base/format/time.ts";
import { type Currency, type DropTerms, NEVER, UNLIMITED } from "./drop.ts";

/** What the drop's cards are called. A card without a name shows its collection's. */
export function dropTitle({ name }: Pick<DropTerms, "name">): string {
  return name || "Numbered card";
}

/** To the last digit, because this is what somebody agrees to pay. */
export function formatAmount(amount: bigint, { decimals, symbol }: Currency): string {
  return `${formatUnits(amount, decimals)} ${symbol}`;
}

export function describePrice({ price, currency }: Pick<DropTerms, "price" | "currency">): string {
  return price === 0n ? "Free" : `${formatAmount(price, currency)} each`;
}

export function describeAudience({ kind, heldFor }: DropTerms): string {
  return {
    open: "Anyone",
    allowlist: "Addresses on the allowlist",
    links: "People with a claim link",
    holders: `Holders of ${formatDuration(heldFor)}, once per card`,
  }[kind];
}

export function describeWindow({
  opensAt,
  closesAt,
}: Pick<DropTerms, "opensAt" | "closesAt">): string {
  if (closesAt === NEVER) return opensAt === 0 ? "Any time" : `From ${formatDateTime(opensAt)}`;
  const end = formatDateTime(closesAt);
  return opensAt === 0 ? `Until ${end}` : `From ${formatDateTime(opensAt)} until ${end}`;
}

export function describeLimit({ perWallet }: DropTerms): string {
  return perWallet === UNLIMITED ? "No limit" : countOf(perWallet, "card");
}
