import { z } from "zod";
import type { GateAnswer } from "#lib/rewards/snapshots/check-gate.ts";
import type { Snapshot } from "#lib/site/index/types.ts";
import { address, count, decimal, page, time } from "./values.ts";

const holder = z
  .object({ address, cards: count, longestHeld: count.describe("In seconds.") })
  .meta({ id: "Holder" });

export const snapshot = z.toZod<Snapshot>()(
  page(holder)
    .extend({
      at: time,
      firstPlace: count.describe("The place of the first holder on this page, from 1."),
      totalHolders: count,
      totalCards: count,
      bands: z.array(z.object({ minDays: count, cards: count })),
    })
    .meta({ id: "Snapshot", description: "The totals and the bands cover every page." }),
);

export const gateAnswer = z.toZod<GateAnswer>()(
  z
    .object({
      address,
      qualifies: z.boolean(),
      tokenId: decimal.nullable().describe("The longest held card that passes the filters."),
      longestHeld: count.nullable().describe("In seconds."),
      block: count.describe("The block at which the chain confirmed it."),
    })
    .meta({ id: "Gate" }),
);
