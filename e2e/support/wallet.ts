import { numberToHex } from "viem";
import { LOCAL_CHAIN_ID } from "#lib/chain/local.ts";
import { test as base } from "./fixtures.ts";
import { connectWallet } from "./flows.ts";

const NAME = "Test Wallet";
const refusal = (code, message) => Object.assign(new Error(message), { code });
const toBigInt = (hex) => (hex ? BigInt(hex) : undefined);

/** Runs in the page: an EIP-6963 wallet that hands every request to the test. */
function announceWallet(name) {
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
  const detail = { provider, info: { name, icon, rdns: "test.wallet", uuid: crypto.randomUUID() } };
  const announce = () => dispatchEvent(new CustomEvent("eip6963:announceProvider", { detail }));
  addEventListener("eip6963:requestProvider", announce);
  announce();
}

/** The wallet's side. It lives in the test, and so outlasts a reload as an extension does. */
class TestWallet {
  /** The number of the demo account that it signs with. */
  account = 1;
  chainId = LOCAL_CHAIN_ID;
  knownChains = new Set([1, LOCAL_CHAIN_ID]);
  isAuthorised = false;
  /** Its EIP-5792 `atomic.status`; without one it doesn't know the standard. */
  atomic = undefined;
  /** Added to the true nonce, as by a wallet that remembers a chain from before its reset. */
  nonceError = 0;
  /** Awaited at each prompt: it may hold the prompt open, or throw. */
  onPrompt = () => undefined;
  prompts = 0;
  sent = [];
  addedChains = [];
  #bundles = [];

  constructor(page, chain) {
    this.page = page;
    this.chain = chain;
  }

  connect() {
    return connectWallet(this.page, NAME);
  }

  rejectPrompt(number = this.prompts + 1) {
    this.onPrompt = () => {
      if (this.prompts === number) throw refusal(4001, "User rejected the request.");
    };
  }

  switchAccount(number) {
    this.account = number;
    return this.#emit("accountsChanged", this.#accounts());
  }

  switchChain(chainId) {
    this.chainId = chainId;
    return this.#emit("chainChanged", numberToHex(chainId));
  }

  disconnect() {
    this.isAuthorised = false;
    return this.#emit("accountsChanged", []);
  }

  /** Sends the last transaction again at a higher fee, or `change` in its place. */
  async replaceLast(change = {}) {
    const last = await this.chain.client.getTransaction({ hash: this.sent.at(-1) });
    return this.chain.signer(this.account).sendTransaction({
      to: last.to,
      data: last.input,
      gas: last.gas,
      nonce: last.nonce,
      maxFeePerGas: last.maxFeePerGas * 2n,
      maxPriorityFeePerGas: last.maxPriorityFeePerGas * 2n,
      ...change,
    });
  }

  async answer({ method, params: [param] = [] }) {
    switch (method) {
      case "eth_chainId":
        return numberToHex(this.chainId);
      case "eth_accounts":
        return this.#accounts();
      case "eth_requestAccounts":
        this.isAuthorised = true;
        return this.#accounts();
      case "wallet_revokePermissions":
        this.isAuthorised = false;
        return null;
      case "wallet_addEthereumChain":
        this.addedChains.push(param);
        this.knownChains.add(Number(param.chainId));
        return this.switchChain(Number(param.chainId));
      case "wallet_switchEthereumChain":
        if (!this.knownChains.has(Number(param.chainId))) throw refusal(4902, "Unknown chain.");
        return this.switchChain(Number(param.chainId));
      case "eth_sendTransaction":
        await this.#prompt();
        return this.#send(param);
      default:
        if (!this.atomic) throw refusal(4200, `${method} is not supported.`);
        return this.#answerEip5792(method, param);
    }
  }

  async #answerEip5792(method, param) {
    switch (method) {
      case "wallet_getCapabilities":
        return { [numberToHex(this.chainId)]: { atomic: { status: this.atomic } } };
      case "wallet_sendCalls": {
        await this.#prompt();
        const receipts = [];
        for (const call of param.calls) {
          const hash = await this.#send(call);
          await this.chain.client.waitForTransactionReceipt({ hash });
          const asked = { method: "eth_getTransactionReceipt", params: [hash] };
          receipts.push(await this.chain.client.request(asked));
        }
        return { id: String(this.#bundles.push(receipts) - 1) };
      }
      case "wallet_getCallsStatus":
        return { version: "2.0.0", id: param, status: 200, receipts: this.#bundles[param] };
      default:
        throw refusal(4200, `${method} is not supported.`);
    }
  }

  #accounts() {
    return this.isAuthorised ? [this.chain.address(this.account).toLowerCase()] : [];
  }

  async #prompt() {
    this.prompts++;
    await this.onPrompt();
  }

  async #send({ to, data, value, gas }) {
    const address = this.chain.address(this.account);
    const next = await this.chain.client.getTransactionCount({ address, blockTag: "pending" });
    const hash = await this.chain.signer(this.account).sendTransaction({
      to,
      data,
      value: toBigInt(value),
      gas: toBigInt(gas),
      nonce: next + this.nonceError,
    });
    this.sent.push(hash);
    return hash;
  }

  #emit(event, value) {
    return this.page.evaluate((args) => window.emitFromTestWallet(...args), [event, value]);
  }
}

export const test = base.extend({
  async wallet({ page, chain }, use) {
    const wallet = new TestWallet(page, chain);
    await page.exposeFunction("askTestWallet", (asked) =>
      wallet.answer(asked).then(
        (result) => ({ result }),
        ({ code = -32603, details, message }) => ({ error: { code, message: details ?? message } }),
      ),
    );
    await page.addInitScript(announceWallet, NAME);
    await use(wallet);

    await chain.controls.request({ method: "anvil_dropAllTransactions" });
    await chain.controls.setAutomine(true);
  },
});
