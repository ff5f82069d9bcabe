import type { Locator, Page } from "@playwright/test";
import { type Address, parseEther } from "viem";
import { generatePrivateKey } from "viem/accounts";
import { createSigner } from "#lib/chain/clients.ts";
import { localChain } from "#lib/chain/local.ts";
import { newClub } from "../../test/holder/club.ts";
import { expect, expectAccessible } from "./fixtures.ts";
import { test as base } from "./wallet.ts";

/** The test wallet's numbers for the two holders. */
export const [ANN, BOB] = [2, 3];

interface Fixtures {
  club: Awaited<ReturnType<typeof newClub>>;
  ann: Address;
  bob: Address;
  /** Opens a page once the index has caught up, as one of the holders if one is given. */
  visit(path: string, holder?: number): Promise<void>;
}

export const test = base.extend<Fixtures>({
  // An account's pages span collections, so here every account but the issuer's is a new one.
  async chain({ chain }, use) {
    const holders = new Map(
      [ANN, BOB].map((number) => [
        number,
        createSigner(localChain, chain.rpcUrl, generatePrivateKey()),
      ]),
    );
    for (const { account } of holders.values()) {
      await chain.controls.setBalance({ address: account.address, value: parseEther("10") });
    }
    const signer = (number = 1) => holders.get(number) ?? chain.signer(number);
    await use({ ...chain, signer, address: (number) => signer(number).account.address });
  },
  club: async ({ chain }, use) => use(await newClub(chain)),
  ann: ({ chain }, use) => use(chain.address(ANN)),
  bob: ({ chain }, use) => use(chain.address(BOB)),
  visit: ({ page, wallet, indexed }, use) =>
    use(async (path, holder) => {
      await indexed();
      await page.goto(path);
      if (holder === undefined) return;
      wallet.account = holder;
      await wallet.connect();
    }),
});

export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole("button", { name, exact: true });

export const tiles = (page: Page): Locator =>
  page.getByRole("list", { name: "Cards" }).getByRole("listitem");

/** Fills the address of the open form, and submits it. */
export async function review(page: Page, address: string): Promise<void> {
  await page.getByLabel(/^(Recipient|Who may move them)$/).fill(address);
  await button(page, "Review").click();
}

/** Presses Tab until `target` has the focus, and then `key`. */
export async function tabTo(target: Locator, key = "Enter"): Promise<void> {
  const { keyboard } = target.page();
  await expect(target).toBeEnabled();
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    await keyboard.press("Tab");
  }
  await expect(target).toBeFocused();
  await keyboard.press(key);
}

/** What is on screen fits its width, and passes axe in light and in dark. */
export async function expectUsable(page: Page): Promise<void> {
  const overflows = await page
    .locator("html, dialog[open]")
    .evaluateAll((boxes) => boxes.some((box) => box.scrollWidth > box.clientWidth));
  expect(overflows).toBe(false);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }
}
