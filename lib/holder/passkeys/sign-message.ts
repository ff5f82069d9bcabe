import {
  type Address,
  encodeAbiParameters,
  hashTypedData,
  type Hex,
  serializeErc6492Signature,
  toPrefixedMessage,
  type WalletClient,
} from "viem";
import { ACCOUNT_FACTORY, accountOf, creationData } from "./account.ts";
import { askPasskey } from "./authenticator.ts";
import type { Member } from "./sign-operation.ts";
import { encodeSignature, SIGNED_BY } from "./signature.ts";

/** ERC-7739: a signer signs a message under the account's own domain, which no operation has. */
function forAccount(account: Address, chainId: number, message: string) {
  return {
    domain: { name: "Keepsake Account", version: "1", chainId, verifyingContract: account },
    types: { PersonalSign: [{ name: "prefixed", type: "bytes" }] },
    primaryType: "PersonalSign",
    message: { prefixed: toPrefixedMessage(message) },
  } as const;
}

/** The account's signature of a message, for one prompt. */
export async function signWithPasskey(
  { chainId, authenticator, passkey }: Omit<Member, "client">,
  message: string,
): Promise<Hex> {
  const { id, account, publicKey } = passkey;
  const challenge = hashTypedData(forAccount(account, chainId, message));
  const signature = encodeSignature(await askPasskey(authenticator, { id, challenge }), publicKey);
  // Adding a further passkey put the account on the chain.
  if (accountOf(publicKey) !== account) return signature;
  // ERC-6492's wrapping holds whether or not it is there, so the chain needn't be asked.
  const data = creationData(publicKey);
  return serializeErc6492Signature({ address: ACCOUNT_FACTORY, data, signature });
}

interface AddedWallet {
  wallet: WalletClient;
  /** The wallet's own address. */
  signer: Address;
  account: Address;
  chainId: number;
}

/** The same, by a wallet that the account has added. */
export async function signWithAddedWallet(
  { wallet, signer, account, chainId }: AddedWallet,
  message: string,
): Promise<Hex> {
  const typed = forAccount(account, chainId, message);
  const signature = await wallet.signTypedData({ account: wallet.account ?? signer, ...typed });
  return encodeAbiParameters(SIGNED_BY, [[signer], [signature]]);
}
