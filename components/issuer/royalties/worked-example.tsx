import type { ReactNode } from "react";
import { parseUnits } from "viem";
import { useSite } from "#components/site/site-context.tsx";
import { splitSale } from "#lib/issuer/settings/percent.ts";
import { formatCoins } from "#lib/base/format/amount.ts";

export function WorkedExample(props: { thing: string; rate: number | undefined }): ReactNode {
  const { nativeCurrency } = useSite().chain;
  if (props.rate === undefined) return "From 0 to 100, with at most two decimals.";

  const coins = (amount: bigint): string => formatCoins(amount, nativeCurrency);
  const price = parseUnits("10", nativeCurrency.decimals);
  const { royalty, rest } = splitSale(price, props.rate);
  return `If ${props.thing} sells for ${coins(price)}, the royalty is ${coins(royalty)} and the seller keeps ${coins(rest)}.`;
}
