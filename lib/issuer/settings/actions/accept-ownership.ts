import type { Address } from "viem";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import type { Setting } from "../setting.ts";

/** The second step of a handover, and with it whatever the new owner wants to set at once. */
export function planAcceptOwnership(collection: Address, settings: Setting[]): TransactionPlan {
  const calls = [collectionCall("acceptOwnership", []), ...settings.map(({ data }) => data)];
  return {
    title: "Take over the collection",
    action: "Accept",
    effects: [
      "You become the owner, and only you can change the collection's settings.",
      ...settings.flatMap(({ effects }) => effects),
    ],
    calls: [{ to: collection, data: collectionCall("multicall", [calls]) }],
    done: "You own the collection.",
  };
}
