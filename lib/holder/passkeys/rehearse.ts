import {
  type Address,
  decodeAbiParameters,
  encodeDeployData,
  type Hex,
  parseAbiParameters,
  type PublicClient,
  RawContractError,
} from "viem";
import { operationProbeBytecode as bytecode } from "#lib/chain/generated/operation-probe-bytecode.ts";
import { operationProbeAbi as abi } from "#lib/chain/generated/operation-probe.ts";
import { TRANSACTION_GAS_CAP } from "#lib/chain/transactions/limits.ts";

const ANSWER = parseAbiParameters("bool success, uint256 gasUsed, bytes reason");

interface Rehearsal {
  account: Address;
  initCode: Hex;
  callData: Hex;
  callGasLimit?: bigint;
}

/** The gas that an operation's call takes. It needs no signature, and throws the call's revert. */
export async function rehearse(client: PublicClient, rehearsal: Rehearsal): Promise<bigint> {
  const { account, initCode, callData, callGasLimit = TRANSACTION_GAS_CAP } = rehearsal;
  const args = [account, initCode, callData, callGasLimit] as const;
  // Under EIP-8037, gas above the cap would pay for new state where the probe can't count it.
  const gas = TRANSACTION_GAS_CAP;
  const { data = "0x" } = await client.call({
    data: encodeDeployData({ abi, bytecode, args }),
    gas,
  });
  const [success, gasUsed, reason] = decodeAbiParameters(ANSWER, data);
  if (!success) throw new RawContractError({ data: reason, message: "The call reverted." });
  return gasUsed;
}
