import {
  type Address,
  type Chain,
  erc20Abi,
  getContract,
  maxUint128,
  parseUnits,
  type PublicClient,
} from "viem";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { UserError } from "#lib/base/user-error.ts";
import { countOf } from "#lib/base/format/count.ts";
import type { Currency } from "./drop.ts";

const MAX_SYMBOL_LENGTH = 16;

export function nativeCurrency(chain: Chain): Currency {
  const { symbol, decimals } = chain.nativeCurrency;
  return { token: undefined, symbol, decimals };
}

/** Undefined if the address doesn't tell its decimals, as a token would. */
export async function readToken(
  client: PublicClient,
  token: Address,
): Promise<Currency | undefined> {
  const { read } = getContract({ address: token, abi: erc20Abi, client });
  const [decimals, symbol] = await Promise.all([
    read.decimals().catch(unlessUnreachable),
    read.symbol().catch(unlessUnreachable),
  ]);
  if (decimals === undefined || decimals > 255) return undefined;
  // The token chooses its symbol, and direction marks in it could reorder the digits beside it.
  const plain = symbol?.replace(/\p{C}/gu, "").trim().slice(0, MAX_SYMBOL_LENGTH);
  return { token, decimals, symbol: plain || "tokens" };
}

/** Never rounds: a price with more decimals than the currency has is refused. */
export function parsePrice(text: string, { decimals, symbol }: Currency): bigint {
  const typed = text.trim();
  const match = /^(?=.*\d)\d*(?:\.(\d*))?$/.exec(typed);
  if (!match) throw new UserError("Enter the price in digits, with a point for decimals: 2.5");
  if ((match[1] ?? "").replace(/0+$/, "").length > decimals) {
    throw new UserError(`${symbol} has only ${countOf(decimals, "decimal")}.`);
  }

  const price = parseUnits(typed, decimals);
  if (price === 0n) throw new UserError("Enter a price above zero, or make the drop free.");
  if (price > maxUint128) throw new UserError("This price is too large.");
  return price;
}

function unlessUnreachable(error: unknown): undefined {
  if (classifyError(error) === "unreachable") throw error;
  return undefined;
}
