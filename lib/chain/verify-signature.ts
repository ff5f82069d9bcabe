import {
  type Address,
  encodeDeployData,
  erc6492SignatureValidatorAbi as abi,
  erc6492SignatureValidatorByteCode as bytecode,
  hashMessage,
  type Hex,
  isAddressEqual,
  numberToHex,
  type PublicClient,
  recoverAddress,
  zeroAddress,
} from "viem";
import { classifyError, wordsOf } from "./errors/classify.ts";

/** Whoever asks chooses the code that runs. This is room to deploy an account and check a passkey. */
export const SIGNATURE_GAS = 3_000_000;

export interface SignedMessage {
  message: string;
  signature: Hex;
}

/**
 * Whether a key, a contract (ERC-1271) or one not yet deployed (ERC-6492) signed a message.
 * Not viem's `verifyMessage`, which bounds no gas, and answers false when the endpoint fails.
 */
export async function verifySignature(
  client: PublicClient,
  address: Address,
  { message, signature }: SignedMessage,
): Promise<boolean> {
  // On chain, a signature that fits no key recovers to this address.
  if (address === zeroAddress) return false;
  const hash = hashMessage(message);
  const key = await recoverAddress({ hash, signature }).catch(() => undefined);
  if (key && isAddressEqual(key, address)) return true;

  const data = encodeDeployData({ abi, bytecode, args: [address, hash, signature] });
  try {
    // A bare request follows no CCIP-Read, and the validator needs nothing to be on the chain.
    const call = { data, gas: numberToHex(SIGNATURE_GAS) };
    return Number(await client.request({ method: "eth_call", params: [call, "latest"] })) === 1;
  } catch (error) {
    const isOutOfGas = wordsOf(error).some((words) => /out ?of ?gas/i.test(words));
    if (isOutOfGas || classifyError(error) === "reverted") return false;
    throw error;
  }
}
