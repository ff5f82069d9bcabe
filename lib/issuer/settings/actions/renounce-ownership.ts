import { countOf } from "#lib/base/format/count.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import type { CollectionSettings } from "../read-settings.ts";

export function planRenounceOwnership(settings: CollectionSettings): TransactionPlan {
  const { address, minterCount, validator } = settings;
  return {
    title: "Give up ownership for good",
    action: "Give it up",
    effects: [
      "The collection has no owner. Its cap, art, royalties, lists and filters stay as they are.",
      minterCount > 0
        ? `Its ${countOf(minterCount, "minter")} can still mint and set levels, and can't be removed.`
        : "It has no minter, so no card can ever be minted or given a new level.",
    ],
    warnings: [
      "Nobody can ever own the collection again.",
      "Any claims and earned levels under Rewards stop for good.",
      ...(validator ? ["The validator can never be removed, even if it stops all transfers."] : []),
    ],
    confirmation: "renounce",
    calls: [{ to: address, data: collectionCall("renounceOwnership", []) }],
    done: "The collection has no owner.",
  };
}
