import { Base58 } from "ox";
import {
  type Address,
  concat,
  getAddress,
  type Hex,
  hexToBigInt,
  hexToBytes,
  hexToNumber,
  numberToHex,
  sha256,
  size,
  slice,
  stringToHex,
} from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { invitationPath } from "#lib/site/paths.ts";

/** What one member is offered. */
export interface Offer {
  name: string;
  level: number;
  quantity: number;
}

/** All that a link holds. Whoever has it can claim. */
export interface Link extends Offer {
  /** The invitation's, which it keeps when its link is replaced. */
  id: bigint;
  /** The first bytes of its signer's address. They group links without a costly recovery each. */
  tag: Hex;
  /** Opening its mailing must void the invitation's earlier links. */
  isReplacement: boolean;
  secret: Hex;
  voucher: Hex;
}

export interface LocatedLink {
  site: string;
  collection: Address;
  link: Link;
}

export type LinkFault = "missing" | "damaged" | "newer";

/** Version 1, in bytes and in this order: a checksum of the rest comes first, and the name last. */
export const SIZES = {
  checksum: 4,
  tag: 4,
  id: 8,
  isReplacement: 1,
  level: 2,
  quantity: 1,
  secret: 16,
  voucher: 64,
} as const;

/** The word warns whoever looks at a link, or at a file of them. */
const VERSION = /#secret(\d+)\./;
const PLACE = /^(https?:\/\/\S+?)\/invite\/(0x[\da-f]{40})#secret\d/i;
const FIXED_BYTES = Object.values<number>(SIZES).reduce((sum, bytes) => sum + bytes);
const MAX_CHARACTERS = 1000;

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
const checksumOf = (body: Hex): Hex => slice(sha256(body), 0, SIZES.checksum);

/**
 * The secret is in the fragment, which browsers send to no server. Base58 has only letters and
 * digits, so no mail program takes its end for punctuation, or its middle for markup.
 */
export function writeLink({ site, collection, link }: LocatedLink): string {
  const numbers = (["id", "isReplacement", "level", "quantity"] as const).map((field) =>
    numberToHex(BigInt(link[field]), { size: SIZES[field] }),
  );
  const body = concat([link.tag, ...numbers, link.secret, link.voucher, stringToHex(link.name)]);
  const code = Base58.fromHex(concat([checksumOf(body), body]));
  return `${site}${invitationPath(collection)}#secret1.${code}`;
}

function decode(code: string): Link | undefined {
  const bytes = Base58.toHex(code);
  if (size(bytes) < FIXED_BYTES) return undefined;
  let at = 0;
  const take = (field: keyof typeof SIZES): Hex => slice(bytes, at, (at += SIZES[field]));
  if (take("checksum") !== checksumOf(slice(bytes, at))) return undefined;
  return {
    tag: take("tag"),
    id: hexToBigInt(take("id")),
    isReplacement: take("isReplacement") !== "0x00",
    level: hexToNumber(take("level")),
    quantity: hexToNumber(take("quantity")),
    secret: take("secret"),
    voucher: take("voucher"),
    name: utf8.decode(hexToBytes(bytes).subarray(at)),
  };
}

/** Finds a link's fragment in any text, though it was wrapped, quoted or followed by more. */
export function findLink(text: string): Link | LinkFault {
  const [, version, rest = ""] = text.replace(/%[\da-f]{2}|[\s>=]/gi, "").split(VERSION);
  if (!version) return "missing";
  if (version !== "1") return "newer";

  const code = /^[1-9A-HJ-NP-Za-km-z]*/.exec(rest.slice(0, MAX_CHARACTERS))?.[0] ?? "";
  // Only the checksum tells where the link ends and the mail's next word begins.
  for (let end = code.length; end > FIXED_BYTES; end--) {
    const link = decode(code.slice(0, end));
    if (link) return link;
  }
  return "damaged";
}

/** Where a link leads, whole or not. Undefined for any other text. */
export function locateLink(url: string): Omit<LocatedLink, "link"> | undefined {
  const [, site, collection] = PLACE.exec(url) ?? [];
  return site && collection ? { site, collection: getAddress(collection) } : undefined;
}

/** A site's address as links begin with it. That of one of its collections' pages will do. */
export function parseSite(text: string): string {
  const url = URL.parse(text.trim());
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.search || url.hash) {
    throw new UserError(
      "Give the site's address as members open it, such as https://cards.example.org.",
    );
  }
  return url.origin + url.pathname.replace(/\/collections\/.*|\/+$/, "");
}
