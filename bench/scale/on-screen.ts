import { setTimeout } from "node:timers/promises";
import { chromium } from "@playwright/test";
import type { Address } from "viem";
import { cardCollectionAbi as abi } from "#lib/chain/generated/card-collection.ts";
import { findBrowser } from "../../e2e/support/browser.ts";
import type { DeployedChain } from "../../test/support/deployed-chain.ts";

const TRIALS = 10;

/** How long an open gallery took to show each of some cards, from the moment its block was mined. */
export async function timesOnScreen(
  chain: DeployedChain,
  appUrl: string,
  address: Address,
): Promise<number[]> {
  await using browser = await chromium.launch({ executablePath: findBrowser() });
  const page = await browser.newPage();
  const word = `Fresh${Date.now()}`;
  await page.goto(`${appUrl}/collections/${address}?search=${word}`);
  await page.locator("html[data-live]").waitFor();

  const times: number[] = [];
  for (let trial = 0; trial < TRIALS; trial++) {
    // Each trial meets the polls of the page and the index at another point of their cycles.
    await setTimeout(500 + trial * 37);
    const name = `${word} ${trial}`;
    const args = [name, chain.address(2)] as const;
    const hash = await chain
      .signer()
      .writeContract({ address, abi, functionName: "mintCard", args });
    await chain.client.waitForTransactionReceipt({ hash });
    const mined = performance.now();
    await page.waitForFunction((text) => document.body.innerText.includes(text), name, {
      polling: 20,
    });
    times.push(performance.now() - mined);
  }
  return times;
}
