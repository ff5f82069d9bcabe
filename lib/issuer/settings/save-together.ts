import type { Address } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import type { Setting } from "./setting.ts";

/** Several settings as one `multicall`: all are saved, or none. */
export function planSaveTogether(collection: Address, settings: Setting[]): TransactionPlan {
  // What can't be undone goes last, so that freezing doesn't refuse a change listed after it.
  const ordered = settings.toSorted((a, b) => Number(isFinal(a)) - Number(isFinal(b)));
  const words = new Set(ordered.flatMap(({ confirmation }) => confirmation ?? []));
  const changes = countOf(settings.length, "change");
  const data = collectionCall("multicall", [ordered.map((setting) => setting.data)]);

  return {
    title: `Save ${changes}`,
    action: "Save",
    effects: ordered.flatMap(({ effects }) => effects),
    warnings: [...new Set(ordered.flatMap(({ warnings }) => warnings ?? []))],
    confirmation: [...words].join(" ") || undefined,
    calls: [{ to: collection, data }],
    done: `Saved ${changes} in one transaction.`,
  };
}

function isFinal(setting: Setting): boolean {
  return setting.confirmation !== undefined;
}
