import type { Address, ContractFunctionArgs, ContractFunctionName, Hash, Hex } from "viem";
import { encodeFunctionData, keccak256, toHex } from "viem";
import { type BatchRow, encodeBatch } from "#lib/collection/batch.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import type { ChainAccess } from "../support/chain.ts";
import { send as sendRequest } from "../support/transactions.ts";

type Abi = typeof cardCollectionAbi;
type Writes = "nonpayable" | "payable";

let jobs = 0;

/** Writes to one collection as any demo account, and fails unless the transaction succeeds. */
export function actionsOn(chain: ChainAccess, collection: Address) {
  async function sendData(account: number, data: Hex): Promise<Hash> {
    return (await sendRequest(chain, { to: collection, data }, account)).transactionHash;
  }

  function send<Name extends ContractFunctionName<Abi, Writes>>(
    account: number,
    functionName: Name,
    ...args: ContractFunctionArgs<Abi, Writes, Name>
  ): Promise<Hash> {
    return sendData(account, encodeFunctionData({ abi: cardCollectionAbi, functionName, args }));
  }

  return {
    send,
    sendData,
    mint: (name: string, to: number) => send(1, "mintCard", name, chain.address(to)),
    mintRows: (rows: BatchRow[]) =>
      send(1, "mintBatch", keccak256(toHex(jobs++)), 0n, ...encodeBatch(rows), 0n),
    transfer: (id: bigint, from: number, to: number) =>
      send(from, "transferFrom", chain.address(from), chain.address(to), id),
    whitelist: (account: number, isListed = true) =>
      send(1, "setHoldingTimeWhitelistedAddress", chain.address(account), isListed),
  };
}
