import { chromium } from "@playwright/test";
import { localChain } from "#lib/chain/local.ts";
import { collectionPath } from "#lib/site/paths.ts";
import { findBrowser } from "../../e2e/support/browser.ts";
import { connectDemoAccount } from "../../e2e/support/flows.ts";
import { startStack } from "../../e2e/support/stack.ts";
import { accessChain } from "../../test/support/chain.ts";
import { accessDeployment } from "../../test/support/deployed-chain.ts";

const TIMEOUT_MS = 300_000;

export interface BrowserRun {
  seconds: number;
  /** The longest that the page went without drawing a frame. */
  stallMs: number;
}

/** Runs in the page, for as long as it is open. */
function watchFrames(): void {
  const { dataset } = document.documentElement;
  let [last, longest] = [performance.now(), 0];
  requestAnimationFrame(function onFrame(now) {
    longest = Math.max(longest, now - last);
    last = now;
    dataset.stall = `${longest}`;
    requestAnimationFrame(onFrame);
  });
}

/** In the console, from adding a sheet until its links are saved and can be activated. */
export async function inviteInBrowser(sheet: string): Promise<BrowserRun> {
  await using cleanUps = new AsyncDisposableStack();
  const { appUrl, rpcUrl, dataDir, deployment } = await startStack(cleanUps);
  const collection = await accessDeployment(
    accessChain(localChain, rpcUrl, dataDir),
    deployment,
  ).newCollection();
  await using browser = await chromium.launch({ executablePath: findBrowser() });
  const page = await browser.newPage();
  page.setDefaultTimeout(TIMEOUT_MS);
  await page.goto(`${appUrl}${collectionPath(collection)}/admin/sheet`);
  await connectDemoAccount(page, 1);

  await page.evaluate(watchFrames);
  const start = performance.now();
  await page.getByLabel("Choose files").setInputFiles(sheet);
  await page.getByRole("button", { name: /^Make and save/ }).click();
  await page.getByRole("progressbar", { name: "Making the links" }).waitFor();
  await page.getByRole("button", { name: /^Activate/ }).waitFor();
  const seconds = (performance.now() - start) / 1000;
  return { seconds, stallMs: Number(await page.locator("html").getAttribute("data-stall")) };
}
