import {
  type Address,
  isAddressEqual,
  parseAbi,
  parseEventLogs,
  type TransactionReceipt,
} from "viem";

/** ERC-4337's EntryPoint 0.8, which has this address on every chain. */
export const ENTRY_POINT: Address = "0x4337084D9E255Ff0702461CF8895CE9E3b5Ff108";

export const entryPointAbi = parseAbi([
  "struct Operation { address sender; uint256 nonce; bytes initCode; bytes callData; bytes32 accountGasLimits; uint256 preVerificationGas; bytes32 gasFees; bytes paymasterAndData; bytes signature; }",
  "function handleOps(Operation[] operations, address beneficiary)",
  "function getNonce(address sender, uint192 key) view returns (uint256)",
  "event UserOperationEvent(bytes32 indexed hash, address indexed sender, address indexed paymaster, uint256 nonce, bool success, uint256 actualGasCost, uint256 actualGasUsed)",
]);

/** `handleOps` succeeds even when an operation's own call reverts. */
export function wentThrough({ status, logs }: TransactionReceipt): boolean {
  const own = logs.filter(({ address }) => isAddressEqual(address, ENTRY_POINT));
  const operations = parseEventLogs({ abi: entryPointAbi, logs: own });
  return status === "success" && operations.every(({ args }) => args.success);
}
