/** Finds and works a page's controls by their names, as a visitor does. */
import { readFile } from "node:fs/promises";
import { expect, type Locator, type Page } from "@playwright/test";

export type Scope = Page | Locator;

export const pageOf = (scope: Scope): Page => ("page" in scope ? scope.page() : scope);

export const panel = (scope: Scope, name: string): Locator =>
  scope.getByRole("region", { name, exact: true });

export const button = (scope: Scope, name: string | RegExp): Locator =>
  scope.getByRole("button", { name, exact: true });

export const itemsOf = (scope: Scope, name: string): Locator =>
  scope.getByRole("list", { name }).getByRole("listitem");

export const tiles = (scope: Scope): Locator => itemsOf(scope, "Cards");

export const press = (scope: Scope, name: string | RegExp): Promise<void> =>
  button(scope, name).click();

export const follow = (scope: Scope, name: string | RegExp): Promise<void> =>
  scope.getByRole("link", { name, exact: true }).click();

/** Fills fields by their labels, and presses a button of the form that they are in. */
export async function submit(page: Page, fields: Record<string, string>, name: string) {
  let form = page.locator("form");
  for (const [label, text] of Object.entries(fields)) {
    const field = page.getByLabel(label, { exact: true });
    await field.fill(text);
    form = form.filter({ has: field });
  }
  await press(form, name);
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

/** Hands a file field its files: contents by name. */
export function upload(field: Locator, files: Record<string, string | Uint8Array>): Promise<void> {
  return field.setInputFiles(
    Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: "",
      buffer: Buffer.from(content),
    })),
  );
}

/** Clicks a button or a link, and returns the file that it saves. */
export async function download(control: Locator) {
  const [file] = await Promise.all([control.page().waitForEvent("download"), control.click()]);
  const bytes = await readFile(await file.path());
  return { name: file.suggestedFilename(), bytes, text: String(bytes) };
}
