import type { PublicClient } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import { formatDateTime } from "#lib/base/format/time.ts";
import { chainById } from "#lib/chain/chains.ts";
import { nativeCurrency } from "../drops/currency.ts";
import { formatAmount } from "../drops/describe.ts";
import type { DropTerms } from "../drops/drop.ts";
import { currencyReader } from "../drops/read-drops.ts";
import { type Pack, packsReader } from "./pack.ts";
import { readBacking } from "./read-packs.ts";
import { roomForPacks } from "./room.ts";

/** A sale has the terms of an open drop, which count and price packs. */
export type SaleTerms = Omit<DropTerms, "kind" | "name" | "heldFor">;

export interface Sale extends SaleTerms {
  sold: number;
  /** Whether the account that began it still owns the collection. */
  isIssuerOwner: boolean;
  hasMinterRole: boolean;
  /** How many more packs the cap has room for, if there is one. */
  room: number | undefined;
}

export interface Buyer {
  bought: number;
  /** In the sale's currency. */
  balance: bigint;
}

/** Undefined unless the kind has a sale that was not closed. */
export async function readSale(
  client: PublicClient,
  chainId: number,
  pack: Pack,
): Promise<Sale | undefined> {
  const read = packsReader(client, pack);
  const { issuer, number, sold, isClosed, terms } = await read.getSale([BigInt(pack.id)]);
  if (number === 0 || isClosed) return undefined;

  const [owner, backing, currency] = await Promise.all([
    read.owner(),
    readBacking(client, pack),
    currencyReader(client, nativeCurrency(chainById(chainId)))(terms.currency),
  ]);
  const { opensAt, closesAt, total, perWallet, price, payout } = terms;
  return {
    ...{ opensAt, closesAt, total, perWallet, price, payout, currency, sold },
    isIssuerOwner: issuer === owner,
    hasMinterRole: backing.hasMinterRole,
    room: backing.roomUnderCap === undefined ? undefined : roomForPacks(pack, backing),
  };
}

/** Why nobody can buy now. Where several reasons apply, the most lasting one. */
export function saleObstacle(sale: Sale, now: number): string | undefined {
  if (sale.sold === sale.total) return "Every pack of this sale has been sold.";
  if (now >= sale.closesAt) return `This sale ended on ${formatDateTime(sale.closesAt)}.`;
  if (sale.room === 0) return "The collection's cap has no room for another of these packs.";
  if (!sale.isIssuerOwner) {
    return "This sale has stopped: whoever began it no longer owns the collection.";
  }
  if (!sale.hasMinterRole)
    return "This sale is paused: the issuer has withdrawn its right to mint.";
  return now < sale.opensAt ? `This sale opens on ${formatDateTime(sale.opensAt)}.` : undefined;
}

export function buyerObstacle(sale: Sale, { bought, balance }: Buyer): string | undefined {
  if (bought >= sale.perWallet) {
    return `The limit is ${countOf(sale.perWallet, "pack")} per wallet, and you have reached it.`;
  }
  if (balance >= sale.price) return undefined;
  const [price, funds] = [sale.price, balance].map((amount) => formatAmount(amount, sale.currency));
  return `A pack costs ${price}, and this account has ${funds}.`;
}

export function mostBuyable(sale: Sale, { bought, balance }: Buyer): number {
  return Math.min(
    sale.total - sale.sold,
    sale.perWallet - bought,
    sale.room ?? Infinity,
    sale.price > 0n ? Number(balance / sale.price) : Infinity,
  );
}
