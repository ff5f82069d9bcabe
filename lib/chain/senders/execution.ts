import {
  type Address,
  type Hex,
  isAddressEqual,
  type Log,
  parseAbi,
  parseEventLogs,
  slice,
  toEventSelector,
  type TransactionReceipt,
} from "viem";

/** What a contract account did within a transaction, which succeeds even if that fails. */
export interface Execution {
  /** The account's own hash for it. */
  id: Hex;
  isSuccess: boolean;
}

const SAFE_SUCCESS = toEventSelector("ExecutionSuccess(bytes32,uint256)");
const SAFE_FAILURE = toEventSelector("ExecutionFailure(bytes32,uint256)");

const entryPointAbi = parseAbi([
  "event UserOperationEvent(bytes32 indexed userOpHash, address indexed sender, address indexed paymaster, uint256 nonce, bool success, uint256 actualGasCost, uint256 actualGasUsed)",
]);

export function safeExecutionOf({ topics: [event, id], data }: Log): Execution | undefined {
  if (event !== SAFE_SUCCESS && event !== SAFE_FAILURE) return undefined;
  // Before Safe 1.4 the hash was not indexed.
  return { id: id ?? slice(data, 0, 32), isSuccess: event === SAFE_SUCCESS };
}

function executionsOf(account: Address, logs: Log[]): Execution[] {
  const ofSafe = logs
    .filter(({ address }) => isAddressEqual(address, account))
    .flatMap((log) => safeExecutionOf(log) ?? []);
  const operations = parseEventLogs({ abi: entryPointAbi, logs, args: { sender: account } });
  return [
    ...ofSafe,
    ...operations.map(({ args }) => ({ id: args.userOpHash, isSuccess: args.success })),
  ];
}

/** For a Safe or an ERC-4337 account. One transaction may hold several of its executions. */
export function hasFailedInside(
  receipt: TransactionReceipt,
  account: Address,
  id: string,
): boolean {
  const all = executionsOf(account, receipt.logs);
  const own = all.find((execution) => execution.id === id);
  return own ? !own.isSuccess : all.some(({ isSuccess }) => !isSuccess);
}
