import {
  type Address,
  type ContractFunctionArgs,
  type ContractFunctionName,
  encodeFunctionData,
  type EncodeFunctionDataParameters,
  getContract,
  type GetContractReturnType,
  type PublicClient,
} from "viem";
import { cardPacksAbi } from "#lib/chain/generated/card-packs.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";

type Abi = typeof cardPacksAbi;
type Write = "nonpayable" | "payable";

/** The contract's limit, for a pack and for one opening. */
export const MAX_PACK_CARDS = 100;

export const CONTRACT_MISSING =
  "This site has no contracts for packs yet. Its operator adds them with `keepsake deploy`.";

/** A collection and its `CardPacks`. */
export interface PacksRef {
  collection: Address;
  contract: Address;
}

/** A kind of pack. */
export interface Pack extends PacksRef {
  id: number;
  name: string;
  cardsPerPack: number;
}

export function namePacks({ name }: Pick<Pack, "name">, amount: number): string {
  return amount === 1 ? name : `${amount} × ${name}`;
}

/** A call to a `CardPacks`, with its arguments checked against the ABI. */
export function packsCall<Name extends ContractFunctionName<Abi, Write>>(
  { contract }: Pick<PacksRef, "contract">,
  functionName: Name,
  args: ContractFunctionArgs<Abi, Write, Name>,
): Call {
  const call = { abi: cardPacksAbi, functionName, args };
  return { to: contract, data: encodeFunctionData(call as EncodeFunctionDataParameters) };
}

export function packsReader(
  client: PublicClient,
  { contract }: Pick<PacksRef, "contract">,
): GetContractReturnType<Abi, PublicClient>["read"] {
  return getContract({ address: contract, abi: cardPacksAbi, client }).read;
}
