import type { Address } from "viem";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";

export function planMintWithId(
  collection: Address,
  { recipient, id }: { recipient: Address; id: bigint },
): TransactionPlan {
  return {
    title: `Mint card #${id}`,
    action: "Mint",
    effects: [
      `${recipient} gets card #${id}, which has no name of its own, at level 1.`,
      "Their holding time starts at once.",
    ],
    calls: [{ to: collection, data: collectionCall("mintWithId", [recipient, id]) }],
    done: `Minted card #${id}.`,
  };
}
