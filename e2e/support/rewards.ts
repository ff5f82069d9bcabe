import type { Page } from "@playwright/test";
import { clubOf } from "../../test/rewards/club.ts";
import { panel } from "./controls.ts";
import { test as base } from "./wallet.ts";

export const test = base.extend<{ club: ReturnType<typeof clubOf> }>({
  club: ({ chain, collection }, use) => use(clubOf(chain, collection)),
});

/** Fills the form for a new drop, field by field, since a choice may bring further fields. */
export async function describeDrop(page: Page, fields: Record<string, string>): Promise<void> {
  for (const [label, text] of Object.entries(fields)) {
    const field = panel(page, "New drop").getByLabel(label, { exact: true });
    if (label === "Who can claim" || label === "Payment") await field.selectOption({ label: text });
    else await field.fill(text);
  }
}
