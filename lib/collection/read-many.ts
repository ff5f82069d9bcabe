import type { Address, ContractFunctionArgs, ContractFunctionReturnType, PublicClient } from "viem";
import type { ContractFunctionName, ContractFunctionParameters } from "viem";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";

type Abi = typeof cardCollectionAbi;

/** Of calldata. A deployless call answers with at most 24 kB, which this keeps well within. */
const BATCH_BYTES = 2400;

/**
 * Asks collections one view many times, in few requests and with no Multicall3 on the chain.
 * An answer is undefined where the view reverted, as it does for a burned card.
 */
export async function readMany<Name extends ContractFunctionName<Abi, "view">>(
  client: PublicClient,
  functionName: Name,
  questions: { address: Address; args: ContractFunctionArgs<Abi, "view", Name> }[],
): Promise<(ContractFunctionReturnType<Abi, "view", Name> | undefined)[]> {
  const contracts = questions.map(
    (question) =>
      ({ abi: cardCollectionAbi, functionName, ...question }) as ContractFunctionParameters,
  );
  const answers = await client.multicall({ contracts, deployless: true, batchSize: BATCH_BYTES });
  return answers.map(({ error, result }) => {
    if (error && classifyError(error) !== "reverted") throw error;
    return result as ContractFunctionReturnType<Abi, "view", Name> | undefined;
  });
}
