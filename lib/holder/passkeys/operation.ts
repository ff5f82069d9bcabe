import {
  type Address,
  concat,
  decodeFunctionData,
  encodeFunctionData,
  type Hex,
  hexToBigInt,
  type PublicClient,
  slice,
} from "viem";
import { getUserOperationHash, toPackedUserOperation } from "viem/account-abstraction";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { ACCOUNT_FACTORY, accountOf, creationData, type Passkey } from "./account.ts";
import { encodeBatch } from "./batch.ts";
import { ENTRY_POINT, entryPointAbi as abi } from "./entry-point.ts";
import { rehearse } from "./rehearse.ts";

/**
 * An ERC-4337 operation whose fees are zero. The account pays nothing, and whoever sends the
 * transaction pays as for any other, so no bundler or paymaster is needed.
 */
export interface Operation {
  account: Address;
  nonce: bigint;
  /** The account's first passkey, if this operation is to put it on the chain. */
  firstKey?: Hex;
  callData: Hex;
  callGasLimit: bigint;
}

/** With no fee to hold back, a bound that no chain's prices reach costs nothing. */
const UNBOUNDED = 2n ** 32n;

function toStandard(operation: Operation, signature: Hex) {
  const { account, nonce, firstKey, callData, callGasLimit } = operation;
  return {
    ...{ sender: account, nonce, callData, callGasLimit, signature },
    ...(firstKey && { factory: ACCOUNT_FACTORY, factoryData: creationData(firstKey) }),
    ...{ verificationGasLimit: UNBOUNDED, preVerificationGas: 0n },
    ...{ maxFeePerGas: 0n, maxPriorityFeePerGas: 0n },
  };
}

export function initCodeOf({ firstKey }: Pick<Operation, "firstKey">): Hex {
  return firstKey ? concat([ACCOUNT_FACTORY, creationData(firstKey)]) : "0x";
}

/** Tries the calls as the account, and throws what they would revert with. */
export async function prepareOperation(
  client: PublicClient,
  { account, publicKey }: Omit<Passkey, "id">,
  calls: readonly Call[],
): Promise<Operation> {
  const [code, nonce] = await Promise.all([
    client.getCode({ address: account }),
    client.readContract({
      address: ENTRY_POINT,
      abi,
      functionName: "getNonce",
      args: [account, 0n],
    }),
  ]);
  const firstKey = code ? undefined : publicKey;
  const callData = encodeBatch(calls);
  const gas = await rehearse(client, { account, initCode: initCodeOf({ firstKey }), callData });
  // Each call on the way down keeps a 64th back, and state can change before this is mined.
  return { account, nonce, firstKey, callData, callGasLimit: (gas * 4n) / 3n };
}

/** What a signer signs. It names the chain, the account and the nonce. */
export function hashOperation(operation: Operation, chainId: number): Hex {
  const userOperation = toStandard(operation, "0x");
  const entryPoint = { entryPointAddress: ENTRY_POINT, entryPointVersion: "0.8" } as const;
  return getUserOperationHash({ chainId, userOperation, ...entryPoint });
}

/** The transaction that carries a signed operation out. Anybody may send it. */
export function operationCall(operation: Operation, signature: Hex): Call {
  const packed = toPackedUserOperation(toStandard(operation, signature));
  // EntryPoint calls the beneficiary even with nothing to pay, so it must be one that does nothing.
  const args = [[packed], operation.account] as const;
  return { to: ENTRY_POINT, data: encodeFunctionData({ abi, functionName: "handleOps", args }) };
}

/** Throws unless `operationCall` makes exactly these bytes: one operation, no fee, no paymaster. */
export function decodeOperation(data: Hex): Operation & { signature: Hex } {
  const { functionName, args } = decodeFunctionData({ abi, data });
  const packed = functionName === "handleOps" ? args[0][0] : undefined;
  if (!packed) throw new Error("This holds no operation.");

  const { sender: account, nonce, initCode, callData, accountGasLimits, signature } = packed;
  const firstKey = initCode === "0x" ? undefined : slice(initCode, -64);
  const callGasLimit = hexToBigInt(slice(accountGasLimits, 16));
  const operation = { account, nonce, firstKey, callData, callGasLimit };
  const isOwnKey = !firstKey || accountOf(firstKey) === account;
  const isExact = operationCall(operation, signature).data.toLowerCase() === data.toLowerCase();
  if (isOwnKey && isExact) return { ...operation, signature };
  throw new Error("This is no plain operation of a member's account.");
}
