import { z } from "zod";
import { DROP_KINDS, DROP_STATES, NEVER, UNLIMITED } from "#lib/rewards/drops/drop.ts";
import type { ListedDrop } from "#lib/rewards/drops/listed-drop.ts";
import type { ListedSchedule } from "#lib/rewards/levels/listed-schedule.ts";
import { address, count, decimal, page, time } from "./values.ts";

const drop = z.toZod<ListedDrop>()(
  z
    .object({
      collection: address,
      contract: address.describe("Where CardDrops is."),
      id: count,
      kind: z.enum(DROP_KINDS),
      name: z.string().describe("Of the cards. It may be empty."),
      state: z.enum(DROP_STATES).describe("Only an open drop takes claims."),
      path: z.string().describe("Of its claim page on this site."),
      opensAt: time,
      closesAt: time.describe(`The first second after its window, or ${NEVER} for no end.`),
      total: count,
      claimed: count,
      perWallet: count.describe(`${UNLIMITED} for no limit.`),
      heldFor: count.describe("The seconds that a holders' drop asks for. Else 0."),
      listSize: count.describe("How many addresses or links it has."),
      published: count.describe("How many of those are on chain."),
      price: decimal.describe("Of a card, in the smallest unit of the coin or the token."),
      token: address.nullable().describe("An ERC-20 token, or null for the chain's coin."),
      symbol: z.string().describe("A token may take any symbol."),
      decimals: count,
      payout: address.nullable().describe("Null when the drop is free."),
    })
    .meta({ id: "Drop" }),
);

export const drops = page(drop).extend({
  contract: address.describe("Where a new drop must be made, for this site to show it."),
});

export const schedule = z.toZod<ListedSchedule>()(
  z
    .object({
      collection: address,
      contract: address.describe("Where CardLevels is."),
      state: z
        .enum(["none", "in-force", "owner-changed", "role-withdrawn"])
        .describe("The last two pause it."),
      steps: z.array(z.object({ heldFor: count.describe("In seconds."), level: count })),
    })
    .meta({ id: "Schedule" }),
);
