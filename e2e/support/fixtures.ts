import { test as base, expect, type Page } from "@playwright/test";
import type { Address } from "viem";
import { localChain } from "#lib/chain/local.ts";
import { createIndexClient } from "#lib/site/index/client.ts";
import { collectionPath } from "#lib/site/paths.ts";
import type { SiteSettings } from "#lib/site/settings.ts";
import { startApp } from "#runtime/app/app-server.ts";
import { findFreePort, LOOPBACK } from "#runtime/process/ports.ts";
import { type Issuer, issuerOf } from "../../test/issuer/settings/issuer.ts";
import { type ChainAccess, accessChain } from "../../test/support/chain.ts";
import { type DeployedAccess, accessDeployment } from "../../test/support/deployed-chain.ts";
import { contractAt } from "../../test/support/transactions.ts";
import { connectDemoAccount } from "./flows.ts";
import { createGuard, type Guard } from "./guard.ts";
import { type Faults, STACK_VARIABLE, type StackAddresses } from "./stack-file.ts";
import { steady } from "./steady.ts";

export { expect };
export { expectAccessible } from "./checks.ts";

interface Outages {
  takeRpcDown(): Promise<void>;
  takeIndexDown(): Promise<void>;
  /** The index goes on answering, but sees no later block than the present one. */
  holdIndex(): Promise<void>;
  /** Ends every outage. The end of the test does so too. */
  restore(): Promise<void>;
  faults(): Faults;
}

type Contract = ReturnType<typeof contractAt>;

interface Fixtures {
  stack: StackAddresses;
  chain: ChainAccess & DeployedAccess;
  /** A new, empty collection of demo account 1, already in the index. */
  collection: Address;
  /** The collection's views, straight from the chain. */
  read: Contract["read"];
  /** The collection's functions, as its owner. Each resolves once it is mined. */
  write: Contract["write"];
  /** Sends the console's plans and settings without the browser. */
  issuer: Issuer;
  /** Waits until the index has every block that it can see. `page.goto` does so by itself. */
  indexed(): Promise<void>;
  /** Opens a section of the console, such as "/people", as a demo account if one is given. */
  open(section: string, account?: number): Promise<void>;
  /** Opens a path in a further tab. */
  openTab(path: string): Promise<Page>;
  /** Starts a further app on the same chain and index, as an operator would. Returns its URL. */
  startSite(changes: Partial<SiteSettings>): Promise<string>;
  outages: Outages;
  guard: Guard;
}

export const test = base.extend<Fixtures>({
  stack: JSON.parse(process.env[STACK_VARIABLE] ?? "{}"),

  baseURL: ({ stack }, use) => use(stack.appUrl),

  async context({ context, indexed }, use) {
    await steady(context, indexed);
    await use(context);
  },

  async chain({ stack: { rpcUrl, dataDir, deployment } }, use) {
    const chain = accessChain(localChain, rpcUrl, dataDir);
    await use({ ...chain, ...accessDeployment(chain, deployment) });
  },

  async indexed({ stack, chain, outages }, use) {
    const index = createIndexClient(stack.indexUrl);
    await use(async () => {
      const head = outages.faults().indexHeldAt ?? Number(await chain.client.getBlockNumber());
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

  read: ({ chain, collection }, use) => use(contractAt(chain, collection).read),
  write: ({ chain, collection }, use) => use(contractAt(chain, collection).write),
  issuer: ({ chain, collection }, use) => use(issuerOf(chain, collection)),

  open: ({ page, collection }, use) =>
    use(async (section, account) => {
      await page.goto(`${collectionPath(collection)}/admin${section}`);
      if (account) await connectDemoAccount(page, account);
    }),

  openTab: ({ context }, use) =>
    use(async (path) => {
      const tab = await context.newPage();
      await tab.goto(path);
      return tab;
    }),

  async startSite({ stack: { deployment, rpcUrl, indexUrl }, context }, use) {
    const running = [];
    await use(async (changes) => {
      const settings = { deployment, rpcUrl, indexUrl, isLocalChain: false, ...changes };
      const port = await findFreePort();
      const app = await startApp({ settings, host: LOOPBACK, port, log: console.error });
      running.push(app);
      return app.url;
    });
    // A page that polled a stopped app would log an error.
    for (const page of context.pages()) await page.close();
    await Promise.all(running.map((app) => app.stop()));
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
      faults: () => faults,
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
