import type { Command } from "commander";
import { type Address, zeroAddress } from "viem";
import { formatDateTime } from "#lib/base/format/time.ts";
import { UserError } from "#lib/base/user-error.ts";
import { parseUpTo } from "#lib/issuer/settings/parse-inputs.ts";
import { lookUpToken, nativeCurrency, parsePrice } from "#lib/rewards/drops/currency.ts";
import { type DropTerms, NEVER, UNLIMITED } from "#lib/rewards/drops/drop.ts";
import type { SaleTerms } from "#lib/rewards/packs/sale.ts";
import { argumentFrom } from "./argument.ts";
import { type Connection, signerFor } from "./connect.ts";
import { addressArgument } from "./options.ts";
import { endArgument, startArgument } from "./time-arguments.ts";

/** What a drop and a sale of packs have in common. */
export interface TermFlags {
  collection: Address;
  perWallet: number;
  opens?: number;
  closes?: number;
  price?: string;
  token?: Address;
  payout?: Address;
}

export const totalArgument = argumentFrom((text) => parseUpTo(UNLIMITED, text));

const limitArgument = (text: string): number => (text === "none" ? UNLIMITED : totalArgument(text));

export function withTermFlags(command: Command, defaultLimit: "1" | "none"): Command {
  return command
    .addOption(
      command
        .createOption("--per-wallet <count>", "the most for one wallet, or `none`")
        .argParser(limitArgument)
        .default(limitArgument(defaultLimit), defaultLimit),
    )
    .option("--opens <date>", "the first day (UTC) or moment (default: at once)", startArgument)
    .option("--closes <date>", "the last day (UTC), or the moment it ends", endArgument)
    .option("--price <amount>", "of each, in the chain's coin or in --token (default: free)")
    .option("--token <address>", "the ERC-20 token that the price is in", addressArgument)
    .option("--payout <address>", "who is paid (default: the signing account)", addressArgument);
}

export async function readTerms(
  connection: Connection,
  flags: TermFlags,
  total: number,
): Promise<SaleTerms> {
  const { perWallet, opens: opensAt = 0, closes: closesAt = NEVER } = flags;
  return { total, perWallet, opensAt, closesAt, ...(await readPricing(connection, flags)) };
}

async function readPricing(
  connection: Connection,
  { collection, price, token, payout }: TermFlags,
): Promise<Pick<DropTerms, "price" | "currency" | "payout">> {
  const coin = nativeCurrency(connection.chain);
  if (price === undefined || /^0+(\.0*)?$/.test(price)) {
    if (token || payout) throw new UserError("--token and --payout need a --price above zero.");
    return { price: 0n, currency: coin, payout: zeroAddress };
  }
  if (payout === collection) {
    throw new UserError("--payout is the collection itself, where every payment would be lost.");
  }
  const { currency, problem } = token
    ? await lookUpToken(connection.client, token)
    : { currency: coin, problem: undefined };
  if (!currency) throw new UserError(`--token ${token}: ${problem}`);
  return {
    price: parsePrice(price, currency),
    currency,
    payout: payout ?? signerFor(connection).account.address,
  };
}

/** The contract refuses it too, but only after the minter role may have been paid for. */
export function checkNotEnded({ closesAt }: SaleTerms, now: number): void {
  if (closesAt > now) return;
  throw new UserError(`--closes has passed: the chain's time is ${formatDateTime(now)}.`);
}

export function haveSameTerms(a: SaleTerms, b: SaleTerms): boolean {
  const plain = ["opensAt", "closesAt", "total", "perWallet", "price", "payout"] as const;
  return plain.every((term) => a[term] === b[term]) && a.currency.token === b.currency.token;
}
