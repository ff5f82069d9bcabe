import { type Address, encodeFunctionData, type Log, parseEventLogs } from "viem";
import { cardFactoryAbi } from "#lib/chain/generated/card-factory.ts";
import type { Call, TransactionPlan } from "#lib/chain/transactions/plan.ts";

export function creationCall(factory: Address, name: string, symbol: string): Call {
  const args = [name, symbol] as const;
  const data = encodeFunctionData({ abi: cardFactoryAbi, functionName: "createCollection", args });
  return { to: factory, data };
}

export function planCreation(factory: Address, name: string, symbol: string): TransactionPlan {
  return {
    title: `Create ${name}`,
    action: "Create",
    effects: [
      `This creates the collection “${name}” (${symbol}), with you as its owner and first minter.`,
      "Its name and symbol can't be changed afterwards.",
    ],
    calls: [creationCall(factory, name, symbol)],
    done: `${name} is ready for its first card.`,
  };
}

export function createdCollection(logs: Log[]): Address | undefined {
  const [created] = parseEventLogs({ abi: cardFactoryAbi, eventName: "CollectionCreated", logs });
  return created?.args.collection;
}
