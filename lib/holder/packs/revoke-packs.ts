import { shortAddress } from "#lib/base/format/address.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { packsCall } from "#lib/rewards/packs/pack.ts";
import type { PackApproval } from "#lib/site/index/pack-types.ts";

export function planRevokePacks(approval: PackApproval): TransactionPlan {
  const { operator, collectionName } = approval;
  return {
    title: "Revoke an approval",
    action: "Revoke",
    effects: [`${shortAddress(operator)} can no longer move your packs of ${collectionName}.`],
    calls: [packsCall(approval, "setApprovalForAll", [operator, false])],
    done: "You revoked the approval.",
  };
}
