import {
  type Address,
  decodeAbiParameters,
  decodeFunctionData,
  encodeAbiParameters,
  encodeFunctionData,
  type Hex,
  pad,
  parseAbiParameters,
} from "viem";
import { memberAccountAbi as abi } from "#lib/chain/generated/member-account.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";

/** ERC-7821's plain batch: all of its calls go through, or none does. */
const MODE = pad("0x01", { dir: "right" });
const CALLS = parseAbiParameters("(address to, uint256 value, bytes data)[]");

/** The data that has an account make these calls. */
export function encodeBatch(calls: readonly Call[]): Hex {
  const executions = calls.map(({ to, data, value = 0n }) => ({ to, value, data }));
  const args = [MODE, encodeAbiParameters(CALLS, [executions])] as const;
  return encodeFunctionData({ abi, functionName: "execute", args });
}

/** How a wallet that is a signer has the account make a call, with no EntryPoint. */
export function callThrough(account: Address, call: Call): Call {
  return { to: account, data: encodeBatch([call]), label: call.label };
}

/** Throws unless `encodeBatch` makes exactly these bytes, so the account can't read them otherwise. */
export function decodeBatch(data: Hex): readonly Call[] {
  const { functionName, args } = decodeFunctionData({ abi, data });
  const [calls] = functionName === "execute" ? decodeAbiParameters(CALLS, args[1]) : [];
  if (!calls || encodeBatch(calls) !== data) throw new Error("This is no plain batch of calls.");
  return calls;
}
