import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect, type Page, type Response } from "@playwright/test";
import type { Address } from "viem";
import { localChain } from "#lib/chain/local.ts";
import { createIndexClient } from "#lib/site/index/client.ts";
import { type ChainAccess, accessChain } from "../../test/support/chain.ts";
import { type DeployedAccess, accessDeployment } from "../../test/support/deployed-chain.ts";
import { createGuard, type Guard } from "./guard.ts";
import { type Faults, STACK_VARIABLE, type StackAddresses } from "./stack-file.ts";

export { expect };

interface Outages {
  takeRpcDown(): Promise<void>;
  takeIndexDown(): Promise<void>;
  /** The index goes on answering, but sees no later block than the present one. */
  holdIndex(): Promise<void>;
  /** Ends every outage. The end of the test does so too. */
  restore(): Promise<void>;
}

interface Fixtures {
  stack: StackAddresses;
  chain: ChainAccess & DeployedAccess;
  /** A new, empty collection of demo account 1, already in the index. */
  collection: Address;
  /** Waits until the index has every block mined so far. */
  indexed(): Promise<void>;
  outages: Outages;
  guard: Guard;
}

async function untilLive(page: Page, response: Response | null): Promise<Response | null> {
  const isAppPage = response?.headers()["content-type"]?.startsWith("text/html");
  if (isAppPage) await page.locator("html[data-live]").waitFor({ state: "attached" });
  return response;
}

export const test = base.extend<Fixtures>({
  stack: JSON.parse(process.env[STACK_VARIABLE] ?? "{}"),

  baseURL: ({ stack }, use) => use(stack.appUrl),

  // A click on a page that is not yet hydrated would be lost.
  async page({ page }, use) {
    const [goto, reload] = [page.goto.bind(page), page.reload.bind(page)];
    page.goto = async (...args) => untilLive(page, await goto(...args));
    page.reload = async (...args) => untilLive(page, await reload(...args));
    await use(page);
  },

  async chain({ stack: { rpcUrl, dataDir, deployment } }, use) {
    const chain = accessChain(localChain, rpcUrl, dataDir);
    await use({ ...chain, ...accessDeployment(chain, deployment) });
  },

  async indexed({ stack, chain }, use) {
    const index = createIndexClient(stack.indexUrl);
    await use(async () => {
      const head = Number(await chain.client.getBlockNumber());
      await expect
        .poll(() => index.indexedBlock(), { intervals: [50] })
        .toBeGreaterThanOrEqual(head);
    });
  },

  async collection({ chain, indexed }, use) {
    const collection = await chain.newCollection();
    await indexed();
    await use(collection);
  },

  async outages({ stack, chain }, use) {
    let faults: Faults = {};
    async function set(next: Faults): Promise<void> {
      faults = next;
      await fetch(`${stack.controlUrl}/faults`, { method: "POST", body: JSON.stringify(faults) });
    }
    await use({
      takeRpcDown: () => set({ ...faults, isRpcDown: true }),
      takeIndexDown: () => set({ ...faults, isIndexDown: true }),
      holdIndex: async () =>
        set({ ...faults, indexHeldAt: Number(await chain.client.getBlockNumber()) }),
      restore: () => set({}),
    });
    await set({});
  },

  guard: [
    async ({ context }, use) => {
      const guard = createGuard();
      guard.watch(context);
      await use(guard);
      expect(guard.problems()).toEqual([]);
    },
    { auto: true },
  ],
});

/** Fails on any serious or critical finding of axe. */
export async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const findings = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
  expect(findings).toEqual([]);
}
