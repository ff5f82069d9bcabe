import { network } from "hardhat";
import {
  type Abi,
  type Address,
  encodeDeployData,
  getAddress,
  type Hex,
  keccak256,
  slice,
  toHex,
  type TransactionReceipt,
} from "viem";

const TRANSACTION_GAS_CAP = 16_777_216n;

const { viem } = await network.create();
const client = await viem.getPublicClient();
const [first, second, third] = await viem.getWalletClients();
if (!first || !second || !third) throw new Error("The simulated chain needs three accounts.");

export const [issuer, holder, operator] = [first, second, third];

export async function send(
  to: Address | undefined,
  data: Hex,
  sender = issuer,
): Promise<TransactionReceipt> {
  const hash = await sender.sendTransaction({ to, data, gas: TRANSACTION_GAS_CAP });
  const receipt = await client.getTransactionReceipt({ hash });
  if (receipt.status !== "success") throw new Error(`A transaction to ${to} reverted.`);
  return receipt;
}

export interface Created {
  address: Address;
  gas: bigint;
}

export async function deploy(abi: Abi, bytecode: Hex, args: unknown[] = []): Promise<Created> {
  const receipt = await send(undefined, encodeDeployData({ abi, bytecode, args }));
  if (!receipt.contractAddress) throw new Error("The deployment made no contract.");
  return { address: receipt.contractAddress, gas: receipt.gasUsed };
}

/** An address that holds nothing, and whose bytes cost as much calldata as a real one's. */
export function stranger(index: number): Address {
  return getAddress(slice(keccak256(toHex(index)), 12));
}
