import {
  type ContractFunctionArgs,
  type ContractFunctionName,
  encodeFunctionData,
  type EncodeFunctionDataParameters,
  type Hex,
} from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";

type Abi = typeof cardCollectionAbi;
type Write = "nonpayable" | "payable";

/** The data of a call to a collection, with its arguments checked against the ABI. */
export function collectionCall<Name extends ContractFunctionName<Abi, Write>>(
  functionName: Name,
  args: ContractFunctionArgs<Abi, Write, Name>,
): Hex {
  const call = { abi: cardCollectionAbi, functionName, args };
  return encodeFunctionData(call as EncodeFunctionDataParameters);
}
