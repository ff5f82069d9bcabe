import { type Address, bytesToHex, type Hex, hexToBytes } from "viem";
import { generatePrivateKey, privateKeyToAddress, signTypedData } from "viem/accounts";
import { dropPath } from "#lib/site/paths.ts";
import type { DropRef } from "./drop.ts";

/** Few enough to be published in the transaction that creates the drop. */
export const MAX_LINKS = 1000;

/** Version 1 of a link's fragment: the 32 bytes of a private key, in base64url. */
const FRAGMENT = /^#?v1\.([\w-]{43})$/;

export interface LinkKey {
  secret: Hex;
  /** What stands for the link on the drop's list. */
  address: Address;
}

export function createLinkKeys(count: number): LinkKey[] {
  return Array.from({ length: count }, () => keyOf(generatePrivateKey()));
}

/** The key goes in the fragment, which browsers send to no server. */
export function linkUrl(origin: string, drop: DropRef, { secret }: LinkKey): string {
  const base64 = btoa(String.fromCharCode(...hexToBytes(secret)));
  const base64Url = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `${origin}${dropPath(drop.collection, drop.id)}#v1.${base64Url}`;
}

/** Undefined if the fragment holds no key, as when a link was cut short. */
export function parseLinkFragment(fragment: string): LinkKey | undefined {
  const base64Url = FRAGMENT.exec(fragment)?.[1];
  if (!base64Url) return undefined;
  const bytes = atob(base64Url.replaceAll("-", "+").replaceAll("_", "/"));
  try {
    return keyOf(bytesToHex(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))));
  } catch {
    // Not every 32 bytes are a key.
    return undefined;
  }
}

/** Names the recipient, so that whoever copies the pending transaction can only deliver the card. */
export function signLinkClaim(drop: DropRef, key: LinkKey, recipient: Address): Promise<Hex> {
  const { chainId, contract, collection, id } = drop;
  return signTypedData({
    privateKey: key.secret,
    domain: { name: "Keepsake Drops", version: "1", chainId, verifyingContract: contract },
    types: {
      Claim: [
        { name: "collection", type: "address" },
        { name: "dropId", type: "uint256" },
        { name: "recipient", type: "address" },
      ],
    },
    primaryType: "Claim",
    message: { collection, dropId: BigInt(id), recipient },
  });
}

export function keyOf(secret: Hex): LinkKey {
  return { secret, address: privateKeyToAddress(secret) };
}
