import {
  type Address,
  concat,
  getCreate2Address,
  type Hex,
  pad,
  type PublicClient,
  zeroHash,
} from "viem";
import { type ContractName, CONTRACTS } from "./contracts.ts";
import type { Addresses } from "./record.ts";

/** The keyless proxy that most chains have. It takes a salt, then the creation code. */
export const CREATE2_DEPLOYER: Address = "0x4e59b44847b379578588920cA78FbF26c0B4956C";

/** How one contract comes onto a chain. */
export interface Creation {
  /** Where CREATE2 puts it, on any chain. */
  sharedAddress: Address;
  /** Absent if it is at `sharedAddress` already. Without `to`, it is a plain creation. */
  transaction?: { to?: Address; data: Hex };
}

function creationCode(name: ContractName, known: Addresses): Hex {
  const { title, bytecode, args = [] } = CONTRACTS[name];
  const words = args.map((argument) => {
    const address = known[argument];
    if (!address) throw new Error(`${title} must be listed after ${argument}, which it needs.`);
    return pad(address);
  });
  return concat([bytecode, ...words]);
}

/** Undefined if this chain can't have it. */
export async function creationOf(
  client: PublicClient,
  name: ContractName,
  known: Addresses,
): Promise<Creation | undefined> {
  const { salt = zeroHash, isPerSite, needsDeployer } = CONTRACTS[name];
  const code = creationCode(name, known);
  const sharedAddress = getCreate2Address({ from: CREATE2_DEPLOYER, salt, bytecode: code });
  const plain = { sharedAddress, transaction: { data: code } };

  if (isPerSite) return plain;
  // The address is a hash of the code, so whoever put it there, it is this contract.
  if (await client.getCode({ address: sharedAddress })) return { sharedAddress };
  if (!(await client.getCode({ address: CREATE2_DEPLOYER })))
    return needsDeployer ? undefined : plain;
  return { sharedAddress, transaction: { to: CREATE2_DEPLOYER, data: concat([salt, code]) } };
}
