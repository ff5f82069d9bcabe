import type { Locator, Page } from "@playwright/test";
import { type Address, getContract } from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { type Issuer, issuerOf } from "../../test/issuer/settings/issuer.ts";
import { expect, test as base } from "./fixtures.ts";
import { confirm, connectDemoAccount, transactionDialog } from "./flows.ts";

type Reads = ReturnType<typeof readsOf>;

interface ConsoleFixtures {
  /** The collection's views, straight from the chain. */
  read: Reads;
  /** Arranges things without the browser. */
  issuer: Issuer;
  /** Opens a section, such as "/people", and connects a demo account if one is given. */
  open(section: string, account?: number): Promise<void>;
}

function readsOf(address: Address, client: Parameters<typeof issuerOf>[0]["client"]) {
  return getContract({ address, abi: cardCollectionAbi, client }).read;
}

export const test = base.extend<ConsoleFixtures>({
  read: ({ chain, collection }, use) => use(readsOf(collection, chain.client)),
  issuer: ({ chain, collection }, use) => use(issuerOf(chain, collection)),
  open: ({ page, collection }, use) =>
    use(async (section, account) => {
      await page.goto(`/collections/${collection}/admin${section}`);
      if (account) await connectDemoAccount(page, account);
    }),
});

export function panel(page: Page, title: string): Locator {
  return page.getByRole("region", { name: title, exact: true });
}

export function press(scope: Locator | Page, name: string): Promise<void> {
  return scope.getByRole("button", { name, exact: true }).click();
}

/** Fills fields by their labels, and presses a button of the form that they are in. */
export async function submit(
  page: Page,
  fields: Record<string, string>,
  button: string,
): Promise<void> {
  let form = page.locator("form");
  for (const [label, text] of Object.entries(fields)) {
    const field = page.getByLabel(label, { exact: true });
    await field.fill(text);
    form = form.filter({ has: field });
  }
  await press(form, button);
}

/** Confirms what can't be undone, having seen that it won't go ahead without its word. */
export async function confirmTyping(page: Page, word: string, action: string): Promise<void> {
  const dialog = transactionDialog(page);
  await dialog.getByLabel(`Type ${word} to confirm`).fill(`${word}?`);
  await expect(dialog.getByRole("button", { name: action, exact: true })).toBeDisabled();
  await dialog.getByLabel(`Type ${word} to confirm`).fill(word);
  await confirm(page, action);
}
