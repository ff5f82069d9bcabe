import { deflateSync, inflateSync } from "fflate";
import * as Base32 from "ox/Base32";
import {
  decodeAbiParameters,
  encodeAbiParameters,
  type Hex,
  hexToBytes,
  parseAbiParameters,
} from "viem";
import { UserError } from "#lib/base/user-error.ts";
import type { SignedMessage } from "#lib/chain/verify-signature.ts";
import { passMessage, type PassTerms } from "../sign-in/pass-message.ts";

/** All of a pass is in capitals and digits, which a QR code packs a third tighter than bytes. */
const PREFIX = "KEEPSAKE1.";
/** What the largest QR code holds. */
const MOST_CHARACTERS = 4296;
const MOST_BYTES = 16_384;

/** The message is left out: it follows from these. */
const FIELDS = parseAbiParameters(
  "string origin, uint48 chainId, address collection, address account, uint40 issuedAt, bytes signature",
);

/** The text of the QR code. */
export function writePass(terms: PassTerms, signature: Hex): string {
  const { origin, chainId, collection, account, issuedAt } = terms;
  const fields = [origin, chainId, collection, account, issuedAt, signature] as const;
  const bytes = hexToBytes(encodeAbiParameters(FIELDS, fields));
  const text = PREFIX + Base32.fromBytes(deflateSync(bytes, { level: 9 })).toUpperCase();
  if (text.length <= MOST_CHARACTERS && bytes.length < MOST_BYTES) return text;
  throw new UserError("This account's signature is too long for a QR code.");
}

/** Undefined for anything but a pass. A chat app may have broken its line. */
export function readPass(given: string): SignedMessage | undefined {
  const text = given.replace(/\s/g, "").toUpperCase();
  if (!text.startsWith(PREFIX) || text.length > MOST_CHARACTERS) return undefined;
  try {
    const packed = Base32.toBytes(text.slice(PREFIX.length).toLowerCase());
    // fflate drops what doesn't fit, so a code that would inflate hugely takes no more than this.
    const bytes = inflateSync(packed, { out: new Uint8Array(MOST_BYTES) });
    if (bytes.length >= MOST_BYTES) return undefined;
    const [origin, chainId, collection, account, issuedAt, signature] = decodeAbiParameters(
      FIELDS,
      bytes,
    );
    if (new URL(origin).origin !== origin) return undefined;
    return { message: passMessage({ origin, chainId, collection, account, issuedAt }), signature };
  } catch {
    return undefined;
  }
}
