import { countOf } from "#lib/base/format/count.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { namePacks, type Pack, packsCall } from "#lib/rewards/packs/pack.ts";

export function planBurnPacks(pack: Pack, amount: number): TransactionPlan {
  return {
    title: `Burn ${namePacks(pack, amount)}`,
    action: "Burn",
    effects: [`This destroys ${countOf(amount, "sealed pack")} for good. You get no cards.`],
    confirmation: "burn",
    calls: [packsCall(pack, "burn", [BigInt(pack.id), BigInt(amount)])],
    done: `You burned ${countOf(amount, "pack")}.`,
  };
}
