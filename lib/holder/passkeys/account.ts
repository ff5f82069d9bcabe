import {
  type Address,
  concat,
  encodeFunctionData,
  getAddress,
  getContractAddress,
  type Hex,
  keccak256,
  type PublicClient,
  size,
  slice,
} from "viem";
import { memberAccountFactoryAbi } from "#lib/chain/generated/member-account-factory.ts";
import { memberAccountAbi } from "#lib/chain/generated/member-account.ts";

/** Where CREATE2 puts the pinned factory on every chain. Members' addresses follow from it. */
export const ACCOUNT_FACTORY: Address = "0x687F9c230741C1fe755a25dB18eA32ECe320D704";
const VERIFIER = getContractAddress({ from: ACCOUNT_FACTORY, nonce: 1n });
const IMPLEMENTATION = getContractAddress({ from: ACCOUNT_FACTORY, nonce: 2n });

/** The creation code of an ERC-1167 clone. */
const CLONE = concat([
  "0x3d602d80600a3d3981f3363d3d373d3d3d363d73",
  IMPLEMENTATION,
  "0x5af43d82803e903d91602b57fd5bf3",
]);

/** What a browser remembers of a passkey. None of it is secret. */
export interface Passkey {
  /** The credential's id, in base64url. */
  id: string;
  /** The P-256 point: 32 bytes of x, then 32 of y. */
  publicKey: Hex;
  account: Address;
}

/** The account of which this is the first passkey, whether or not it is on the chain yet. */
export function accountOf(publicKey: Hex): Address {
  const salt = keccak256(publicKey);
  return getContractAddress({ opcode: "CREATE2", from: ACCOUNT_FACTORY, salt, bytecode: CLONE });
}

/** The call to the factory that puts that account on the chain. */
export function creationData(publicKey: Hex): Hex {
  const args = [slice(publicKey, 0, 32), slice(publicKey, 32)] as const;
  return encodeFunctionData({ abi: memberAccountFactoryAbi, functionName: "createAccount", args });
}

/** A passkey as the account lists it (ERC-7913). A wallet is listed by its address. */
export function signerOf(publicKey: Hex): Hex {
  return concat([VERIFIER, publicKey]).toLowerCase() as Hex;
}

export function walletOf(signer: Hex): Address | undefined {
  return size(signer) === 20 ? getAddress(signer) : undefined;
}

/** Undefined unless the address is a member's account that is on the chain. */
export async function readSigners(
  client: PublicClient,
  address: Address,
): Promise<readonly Hex[] | undefined> {
  const code = await client.getCode({ address });
  if (code?.toLowerCase() !== slice(CLONE, 10).toLowerCase()) return undefined;
  const args = [0n, 2n ** 64n - 1n] as const;
  return client.readContract({ address, abi: memberAccountAbi, functionName: "getSigners", args });
}

/** An account that isn't on the chain yet has its first passkey, and no other signer. */
export async function canSign(
  client: PublicClient,
  { publicKey, account }: Omit<Passkey, "id">,
): Promise<boolean> {
  const signers = await readSigners(client, account);
  return signers ? signers.includes(signerOf(publicKey)) : accountOf(publicKey) === account;
}
