import { existsSync } from "node:fs";
import { execa } from "execa";
import { UserError } from "#lib/base/user-error.ts";
import { findBrowser } from "../e2e/support/browser.ts";

const attempt = execa({ stdio: "inherit", reject: false, preferLocal: true });

/** Finds a browser for Playwright: one on the path, else its own, else Debian's package. */
export async function ensureBrowser(): Promise<void> {
  if (findBrowser()) return;
  console.log("Downloading Playwright's Chromium…");
  await attempt`playwright install --no-shell chromium`;
  if (findBrowser()) return;

  if (process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
    console.log("Installing Debian's Chromium…");
    await attempt`apt-get update -qq`;
    await attempt`apt-get install -qq --no-install-recommends chromium`;
    if (findBrowser()) return;
  }
  throw new UserError(
    "The browser tests need Chromium or Chrome, and none could be installed. Put one on the " +
      "PATH (on Debian: `sudo apt-get install chromium`), or run `npx playwright install chromium`.",
  );
}
