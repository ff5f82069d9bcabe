import { confirm, expect, mintForm, press, test } from "../support/index.ts";

const crashNotice = (page) => page.getByRole("alert").filter({ hasText: "talks to wallets" });

test("wallet code that throws, or fails to load, spares the page and can start again", async ({
  page,
  open,
  chain,
  guard,
}) => {
  guard.allowConsoleError(/A broken extension|ChunkLoadError|Failed to load/);
  await open("", 1);
  const scripts = "**/_next/static/**/*.js";
  await page.route(scripts, (route) => route.abort());
  await mintForm(page).submit("King", chain.address(2));
  await expect(crashNotice(page)).toBeVisible();
  await expect(mintForm(page).name).toHaveValue("King");
  await page.unroute(scripts);

  await page.evaluate(() => {
    const get = () => {
      throw new Error("A broken extension");
    };
    Object.defineProperty(window, "ethereum", { get, configurable: true });
  });
  await press(page.getByRole("banner"), "Connect wallet");
  await expect(crashNotice(page)).toBeVisible();
  await expect(page.getByRole("banner")).toContainText("Connect wallet");

  await page.evaluate(() => delete window.ethereum);
  await press(page.getByRole("banner"), "Connect wallet");
  await expect(page.getByRole("banner")).toContainText("Demo account 1");
  await expect(crashNotice(page)).toBeHidden();
  await mintForm(page).button.click();
  await confirm(page, "Mint");
});
