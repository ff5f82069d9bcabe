import { expect } from "@playwright/test";
import { button, pageOf, press, submit } from "./controls.ts";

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
  await press(transactionDialog(page), action);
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

/** Confirms what can't be undone, having seen that it won't go ahead without its word. */
export async function confirmTyping(page, word, action) {
  const dialog = transactionDialog(page);
  await dialog.getByLabel(`Type ${word} to confirm`).fill(`${word}?`);
  await expect(button(dialog, action)).toBeDisabled();
  await dialog.getByLabel(`Type ${word} to confirm`).fill(word);
  await confirm(page, action);
}

/** Presses a button, and sees the transaction that it begins through. */
export async function transact(scope, name, action = name) {
  await press(scope, name);
  await confirm(pageOf(scope), action);
}

/** Submits a form, and sees the transaction that it begins through. */
export async function transactWith(page, fields, name, action = name) {
  await submit(page, fields, name);
  await confirm(page, action);
}

/** Fills the address of the open form for sending or approving, and submits it. */
export async function review(page, address) {
  await page.getByLabel(/^(Recipient|Who may move them)$/).fill(address);
  await press(page, "Review");
}
