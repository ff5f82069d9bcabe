import { bytesToHex, type Hex, hexToBigInt } from "viem";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";
import { type Link, type Offer, SIZES } from "./link.ts";
import type { Place } from "./place.ts";
import { signVoucher, tagOf } from "./signatures.ts";

/** A link to be made: for a new invitation, unless it has an `id`. */
export interface Order extends Offer, Partial<Pick<Link, "id" | "isReplacement">> {}

export type OnProgress = (done: number, total: number) => void;

const REPLACEMENTS_PER_MAILING = 100;

function random(bytes: number): Hex {
  return bytesToHex(crypto.getRandomValues(new Uint8Array(bytes)));
}

/** Each link that a mailing voids costs gas to activate, so these are spread over several. */
function intoMailings(orders: readonly Order[]): Order[][] {
  const mailings: Order[][] = [];
  let replacements = 0;
  for (const order of orders) {
    if (order.isReplacement) replacements++;
    const at = Math.floor(Math.max(0, replacements - 1) / REPLACEMENTS_PER_MAILING);
    (mailings[at] ??= []).push(order);
  }
  return mailings;
}

async function issueLink(place: Place, order: Order, signerKey: Hex, tag: Hex): Promise<Link> {
  const { name, level, quantity, isReplacement = false } = order;
  const id = order.id ?? hexToBigInt(random(SIZES.id));
  const unsigned = { name, level, quantity, isReplacement, tag, id, secret: random(SIZES.secret) };
  return { ...unsigned, voucher: await signVoucher(place, unsigned, signerKey) };
}

/** A link for each order. The signers' keys end with this call, so their mailings get no more. */
export async function issueLinks(
  place: Place,
  orders: readonly Order[],
  onProgress?: OnProgress,
): Promise<Link[]> {
  const links: Link[] = [];
  for (const mailing of intoMailings(orders)) {
    const signerKey = generatePrivateKey();
    const tag = tagOf(privateKeyToAddress(signerKey));
    for (const order of mailing) {
      links.push(await issueLink(place, order, signerKey, tag));
      onProgress?.(links.length, orders.length);
    }
  }
  return links;
}
