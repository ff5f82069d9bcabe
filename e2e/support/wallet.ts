import { deploySafe } from "../../test/support/wallets/safe.ts";
import { KeyWallet } from "../../test/support/wallets/key-wallet.ts";
import { SafeWallet } from "../../test/support/wallets/safe-wallet.ts";
import { test as base, expect } from "./fixtures.ts";
import { connectWallet } from "./flows.ts";

const NAME = "Test Wallet";

/** Runs in the page: an EIP-6963 wallet that hands every request to the test. */
function announceWallet({ name, uuid }) {
  const listeners = new Set();
  const provider = {
    async request(asked) {
      const { result, error } = await window.askTestWallet(asked);
      if (error) throw Object.assign(new Error(error.message), error);
      return result;
    },
    on: (event, listener) => listeners.add({ event, listener }),
    removeListener(event, listener) {
      for (const entry of listeners) {
        if (entry.event === event && entry.listener === listener) listeners.delete(entry);
      }
    },
  };
  window.emitFromTestWallet = (event, value) => {
    for (const entry of [...listeners]) if (entry.event === event) entry.listener(value);
  };
  const icon = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E";
  const detail = { provider, info: { name, icon, rdns: "test.wallet", uuid } };
  const announce = () => dispatchEvent(new CustomEvent("eip6963:announceProvider", { detail }));
  addEventListener("eip6963:requestProvider", announce);
  announce();
}

/** The wallet lives in the test, and so outlasts a reload or a tab as an extension does. */
async function install(wallet, page) {
  const context = page.context();
  await context.exposeFunction("askTestWallet", (asked) =>
    wallet.request(asked).then(
      (result) => ({ result }),
      ({ code = -32603, details, message }) => ({ error: { code, message: details ?? message } }),
    ),
  );
  await context.addInitScript(announceWallet, { name: NAME, uuid: crypto.randomUUID() });
  return Object.assign(wallet, {
    connect: () => connectWallet(page, NAME),
    emit: (...event) => page.evaluate((args) => window.emitFromTestWallet(...args), event),
  });
}

export const test = base.extend({
  async wallet({ page, chain }, use) {
    const wallet = await install(new KeyWallet(chain), page);
    await use(wallet);

    await chain.controls.request({ method: "anvil_dropAllTransactions" });
    await chain.controls.setAutomine(true);
    expect(wallet.malformed).toEqual([]);
  },

  /** In place of `wallet`: that of a new Safe, which holds no coin. */
  async safeWallet({ page, chain }, use) {
    await use(await install(new SafeWallet(await deploySafe(chain)), page));
  },
});
