import { type Address, encodeFunctionData, type Hash } from "viem";
import { operatorRegistryAbi as abi } from "#lib/chain/generated/operator-registry.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import type { Registration } from "../registry.ts";

export type RegistryEntry = { operator: Address } | { codeHash: Hash };

/** The registry takes this from the owner directly, so it can't join the collection's multicall. */
export function planFilterInRegistry(
  { collection, registry }: Registration,
  entry: RegistryEntry,
  isBlocked: boolean,
): TransactionPlan {
  const isAddress = "operator" in entry;
  const data = isAddress
    ? encodeFunctionData({
        abi,
        functionName: "updateOperator",
        args: [collection, entry.operator, isBlocked],
      })
    : encodeFunctionData({
        abi,
        functionName: "updateCodeHash",
        args: [collection, entry.codeHash, isBlocked],
      });
  const action = isBlocked ? "Block" : "Unblock";
  const subject = isAddress ? entry.operator : `contracts with the code hash ${entry.codeHash}`;

  return {
    title: `${action} ${isAddress ? "an address" : "a contract's code"} in the registry`,
    action,
    effects: [
      `The registry ${isBlocked ? "stops" : "no longer stops"} ${subject} from moving other people's cards.`,
    ],
    calls: [{ to: registry, data }],
    done: "The registry is updated.",
  };
}
