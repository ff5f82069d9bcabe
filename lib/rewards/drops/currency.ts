import {
  type Address,
  type Chain,
  erc20Abi,
  getContract,
  isAddressEqual,
  maxUint128,
  parseAbi,
  parseUnits,
  type PublicClient,
} from "viem";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { UserError } from "#lib/base/user-error.ts";
import { countOf } from "#lib/base/format/count.ts";
import type { Currency, DropTerms } from "./drop.ts";

const MAX_SYMBOL_LENGTH = 16;
const ERC_721 = "0x80ac58cd";
const erc165Abi = parseAbi(["function supportsInterface(bytes4) view returns (bool)"]);

export const NFT_AS_CURRENCY =
  "This is a collection of NFTs (ERC-721), which can't be a currency: a claim would take the NFT " +
  "whose id is the price. Enter an ERC-20 token.";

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

/** Some tell their decimals as a token would, and their `transferFrom` looks just like a token's. */
export async function isNftCollection(client: PublicClient, address: Address): Promise<boolean> {
  const { read } = getContract({ address, abi: erc165Abi, client });
  return (await read.supportsInterface([ERC_721]).catch(unlessUnreachable)) === true;
}

/** The currency at an address, or why there is none. */
export async function lookUpToken(
  client: PublicClient,
  address: Address,
): Promise<{ currency?: Currency; problem?: string }> {
  const [currency, isNft] = await Promise.all([
    readToken(client, address),
    isNftCollection(client, address),
  ]);
  if (isNft) return { problem: NFT_AS_CURRENCY };
  return currency ? { currency } : { problem: "There is no ERC-20 token here." };
}

/** Refuses terms that would lose what claimers pay. */
export async function checkPayment(
  client: PublicClient,
  terms: Pick<DropTerms, "price" | "currency" | "payout">,
): Promise<void> {
  const { token, symbol } = terms.currency;
  if (!token || terms.price === 0n) return;
  if (isAddressEqual(terms.payout, token)) {
    throw new UserError(
      `The payout address is the contract of ${symbol} itself, where every payment would be lost. ` +
        "Enter the address of whoever is to be paid.",
    );
  }
  if (await isNftCollection(client, token)) throw new UserError(NFT_AS_CURRENCY);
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
  if (price === 0n) throw new UserError("Enter a price above zero, or choose Free.");
  if (price > maxUint128) throw new UserError("This price is too large.");
  return price;
}

function unlessUnreachable(error: unknown): undefined {
  if (classifyError(error) === "unreachable") throw error;
  return undefined;
}
