import type { Page } from "@playwright/test";
import { clubOf } from "../../test/rewards/club.ts";
import { test as base, panel } from "./console.ts";

interface RewardsFixtures {
  /** Arranges things without the browser. */
  club: ReturnType<typeof clubOf>;
  /** Moves the chain's clock on, in a block that pages notice. */
  skipDays(days: number): Promise<void>;
}

export const test = base.extend<RewardsFixtures>({
  club: ({ chain, collection }, use) => use(clubOf(chain, collection)),
  skipDays: ({ chain, club }, use) =>
    use(async (days) => {
      await club.idle(days);
      await chain.controls.mine({ blocks: 1 });
    }),
});

/** Fills the form for a new drop, field by field, since a choice may bring further fields. */
export async function describeDrop(page: Page, fields: Record<string, string>): Promise<void> {
  for (const [label, text] of Object.entries(fields)) {
    const field = panel(page, "New drop").getByLabel(label, { exact: true });
    if (label === "Who can claim" || label === "Payment") await field.selectOption({ label: text });
    else await field.fill(text);
  }
}
