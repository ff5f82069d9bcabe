import type { Address, PublicClient } from "viem";
import { isContract } from "../chain/is-contract.ts";
import { cardCollectionAbi } from "../generated/card-collection.ts";
import type { Approval, CheckedApproval } from "./types.ts";

/** Asks the chain about each operator, once however many cards it may move. */
export function checkApprovals(
  client: PublicClient,
  approvals: Approval[],
): Promise<CheckedApproval[]> {
  const kindOf = once(async (address: Address) =>
    (await isContract(client, address)) ? "contract" : "person",
  );
  const isBlocked = once(async (collection: Address, operator: Address) => {
    const [allowed] = await client.readContract({
      address: collection,
      abi: cardCollectionAbi,
      functionName: "checkOperator",
      args: [operator],
    });
    return !allowed;
  });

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

function once<Key extends Address[], Answer>(ask: (...key: Key) => Promise<Answer>) {
  const answers = new Map<string, Promise<Answer>>();
  return (...key: Key): Promise<Answer> => {
    const answer = answers.get(key.join()) ?? ask(...key);
    answers.set(key.join(), answer);
    return answer;
  };
}
