import { type Chain, formatUnits } from "viem";

/** "0.000123 ETH": enough digits to judge a cost by. */
export function formatCoins(wei: bigint, { decimals, symbol }: Chain["nativeCurrency"]): string {
  const coins = Number(formatUnits(wei, decimals));
  const digits = coins < 1 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 4 };
  return `${coins.toLocaleString("en-US", digits)} ${symbol}`;
}
