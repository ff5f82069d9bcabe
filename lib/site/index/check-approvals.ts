import type { Address, PublicClient } from "viem";
import { isContract } from "#lib/chain/is-contract.ts";
import { classifyError, wordsOf } from "#lib/chain/errors/classify.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import type { Approval, OperatorCheck } from "./types.ts";

/** Asks the chain about each operator, once however many cards it may move. */
export function checkApprovals<Given extends Pick<Approval, "collection" | "operator">>(
  client: PublicClient,
  approvals: Given[],
): Promise<(Given & OperatorCheck)[]> {
  const kindOf = once(async (address: Address) =>
    (await isContract(client, address)) ? "contract" : "person",
  );
  const isBlocked = once((collection: Address, operator: Address) =>
    isFiltered(client, collection, operator),
  );

  return Promise.all(
    approvals.map(async (approval) => {
      const { collection, operator } = approval;
      const [blocked, operatorKind] = await Promise.all([
        isBlocked(collection, operator),
        kindOf(operator),
      ]);
      return { ...approval, blocked, operatorKind };
    }),
  );
}

/** A collection's registry may be anyone's code. If it wrecks the call, it wrecks transfers too. */
async function isFiltered(
  client: PublicClient,
  address: Address,
  operator: Address,
): Promise<boolean> {
  try {
    const call = { address, abi: cardCollectionAbi, args: [operator] } as const;
    const [allowed] = await client.readContract({ ...call, functionName: "checkOperator" });
    return !allowed;
  } catch (error) {
    const isOutOfGas = wordsOf(error).some((words) => /out ?of ?gas/i.test(words));
    if (isOutOfGas || classifyError(error) === "reverted") return true;
    throw error;
  }
}

function once<Key extends Address[], Answer>(ask: (...key: Key) => Promise<Answer>) {
  const answers = new Map<string, Promise<Answer>>();
  return (...key: Key): Promise<Answer> => {
    const answer = answers.get(key.join()) ?? ask(...key);
    answers.set(key.join(), answer);
    return answer;
  };
}
