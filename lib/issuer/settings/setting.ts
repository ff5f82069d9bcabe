import { type Address, type Hex, isHex } from "viem";
import { z } from "zod";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";

/** A change to a collection that fits in one call, and so can share a transaction with others. */
export interface Setting extends Omit<TransactionPlan, "calls"> {
  /** Names what is set: on the list, a later setting replaces one with the same key. */
  key: string;
  data: Hex;
}

export const settingSchema: z.ZodType<Setting> = z.object({
  key: z.string(),
  title: z.string(),
  action: z.string(),
  effects: z.array(z.string()),
  warnings: z.array(z.string()).optional(),
  confirmation: z.string().optional(),
  done: z.string(),
  data: z.custom<Hex>((data) => isHex(data)),
});

export function planSetting(collection: Address, setting: Setting): TransactionPlan {
  const { title, action, effects, warnings, confirmation, done, data } = setting;
  const calls = [{ to: collection, data }];
  return { title, action, effects, warnings, confirmation, done, calls };
}
