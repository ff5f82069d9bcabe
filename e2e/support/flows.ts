import { expect } from "@playwright/test";

/** Picks a wallet in RainbowKit's dialog, in place of any that is connected. */
export async function connectWallet(page, name) {
  const header = page.getByRole("banner");
  const menu = header.getByRole("button", { name: /^Your account/ });
  const connect = header.getByRole("button", { name: "Connect wallet" });
  await expect(page.locator("html")).toHaveAttribute("data-live");
  await expect(menu.or(connect)).toBeVisible();

  if (await menu.isVisible()) {
    await menu.click();
    await page.getByRole("button", { name: "Switch account" }).click();
  } else {
    await connect.click();
  }
  const chooser = page.getByRole("dialog", { name: "Connect a Wallet" });
  await chooser.getByRole("button", { name }).click();
  await expect(chooser).toBeHidden();
  await expect(menu).toBeVisible();
}

export function connectDemoAccount(page, number) {
  return connectWallet(page, `Demo account ${number}`);
}

export function transactionDialog(page) {
  return page.getByRole("dialog").filter({ has: page.locator("[data-transaction-stage]") });
}

/** Agrees to the plan under review. */
export async function agree(page, action) {
  await transactionDialog(page).getByRole("button", { name: action, exact: true }).click();
}

/** Waits for the run to end, expects that it went well, and closes its dialog. */
export async function finish(page) {
  const dialog = transactionDialog(page);
  const end = dialog.getByRole("button", { name: /^(Done|Back)$/ });
  await end.waitFor();
  expect(await end.textContent(), await dialog.innerText()).toBe("Done");
  await end.click();
}

export async function confirm(page, action) {
  await agree(page, action);
  await finish(page);
}
