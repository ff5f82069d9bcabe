import { z } from "zod";
import type { SiteStatus } from "#lib/site/index/types.ts";
import type { SponsorStatus } from "#lib/site/sponsor/types.ts";
import { address, count, decimal, hash, refusal, time } from "./values.ts";

export const status = z.toZod<SiteStatus>()(
  z
    .object({
      chainId: count,
      factory: address,
      chainBlock: count.nullable(),
      chainHash: hash.nullable(),
      chainTime: time.nullable(),
      indexedBlock: count.nullable().describe("The last block that the lists include."),
      indexVersion: z.string().nullable().describe("Changes whenever a list may have."),
    })
    .meta({ id: "Status", description: "What is down is null." }),
);

const sponsorStatus = z.toZod<SponsorStatus>()(
  z
    .union([
      z.object({ state: z.literal("off") }),
      z.object({
        state: z.enum(["ready", "over-budget", "no-coin", "fees-high"]),
        address,
        balance: decimal,
        spent: decimal.describe("In the last 24 hours."),
        budget: decimal.nullable(),
        paysOpenDrops: z.boolean(),
      }),
    ])
    .meta({ id: "FeePayerStatus", description: "Amounts are in the coin's smallest unit." }),
);

export const health = z
  .object({
    state: z.enum(["ok", "chain-down", "index-down", "index-differs", "behind"]),
    blocksBehind: count.nullable(),
    comparedBlock: count
      .nullable()
      .describe("Where the index last compared itself with the chain."),
    differences: z.array(z.string()).optional(),
    sponsor: sponsorStatus.nullable(),
  })
  .meta({ id: "Health" });

export type Health = z.output<typeof health>;

export const illHealth = health.extend(refusal.shape);
