import type { Address } from "viem";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import type { CollectionSettings } from "../read-settings.ts";

export function planRenounceMinter(
  { address, owner }: Pick<CollectionSettings, "address" | "owner">,
  account: Address | undefined,
): TransactionPlan {
  const plan = {
    title: "Stop being a minter",
    action: "Give up the role",
    effects: ["You can no longer mint cards or set levels."],
    calls: [{ to: address, data: collectionCall("renounceMinter", []) }],
    done: "You are no longer a minter.",
  };
  if (owner && owner === account) {
    return { ...plan, effects: [...plan.effects, "As the owner, you can add yourself again."] };
  }

  const warning = owner
    ? "You can't undo this. Only the owner can make you a minter again."
    : "The collection has no owner, so nobody can ever make you a minter again.";
  return { ...plan, warnings: [warning], confirmation: "renounce" };
}
