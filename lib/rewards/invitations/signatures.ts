import {
  type Address,
  compactSignatureToSignature,
  type Hex,
  hashTypedData,
  keccak256,
  parseCompactSignature,
  recoverAddress,
  serializeCompactSignature,
  signatureToCompactSignature,
  slice,
} from "viem";
import { privateKeyToAddress, sign } from "viem/accounts";
import { UserError } from "#lib/base/user-error.ts";
import { type Link, SIZES } from "./link.ts";
import type { Place } from "./place.ts";

type Vouched = Omit<Link, "voucher">;

const types = {
  Voucher: [
    { name: "collection", type: "address" },
    { name: "id", type: "uint64" },
    { name: "name", type: "string" },
    { name: "level", type: "uint16" },
    { name: "quantity", type: "uint16" },
    { name: "key", type: "address" },
  ],
  Claim: [
    { name: "collection", type: "address" },
    { name: "id", type: "uint64" },
    { name: "recipient", type: "address" },
  ],
} as const;

function domainOf({ chainId, contract }: Place) {
  return { name: "Keepsake Invitations", version: "1", chainId, verifyingContract: contract };
}

/** A key on this curve withstands 2^128 tries, so a secret of 16 bytes gives nothing away. */
function keyOf({ secret }: Vouched): Hex {
  return keccak256(secret);
}

function hashVoucher(place: Place, link: Vouched): Hex {
  const message = { ...link, collection: place.collection, key: privateKeyToAddress(keyOf(link)) };
  return hashTypedData({ domain: domainOf(place), types, primaryType: "Voucher", message });
}

/** In the 64 bytes of EIP-2098. */
async function signCompactly(hash: Hex, privateKey: Hex): Promise<Hex> {
  return serializeCompactSignature(signatureToCompactSignature(await sign({ hash, privateKey })));
}

export function tagOf(signer: Address): Hex {
  return slice(signer, 0, SIZES.tag).toLowerCase() as Hex;
}

export function signVoucher(place: Place, link: Vouched, signerKey: Hex): Promise<Hex> {
  return signCompactly(hashVoucher(place, link), signerKey);
}

/** Names the recipient, so that whoever copies the pending claim can only deliver the cards. */
export function signClaim(place: Place, link: Link, recipient: Address): Promise<Hex> {
  const message = { collection: place.collection, id: link.id, recipient };
  const hash = hashTypedData({ domain: domainOf(place), types, primaryType: "Claim", message });
  return signCompactly(hash, keyOf(link));
}

/** The signer of a link's mailing. Anywhere but in its own place, a voucher yields a stranger. */
export async function recoverSigner(place: Place, link: Link): Promise<Address> {
  const signature = compactSignatureToSignature(parseCompactSignature(link.voucher));
  const signer = await recoverAddress({ hash: hashVoucher(place, link), signature });
  if (tagOf(signer) === link.tag) return signer;
  throw new UserError("This link was made for another network or collection.");
}
