import { randomBytes } from "node:crypto";
import { createPublicClient, http, isAddressEqual, numberToHex, toHex } from "viem";
import { LOCAL_CHAIN_ID } from "#lib/chain/local.ts";
import { checkRequest, refusal } from "./rules.ts";

const toBigInt = (hex) => (hex ? BigInt(hex) : undefined);
const isLoopback = (url) => ["127.0.0.1", "localhost"].includes(new URL(url).hostname);

/** A stand-in for a wallet extension, which refuses what the standards let or tell it to refuse. */
export class KeyWallet {
  /** The number of the demo account that it signs with. */
  account = 1;
  chainId = LOCAL_CHAIN_ID;
  knownChains = new Set([1, LOCAL_CHAIN_ID]);
  isAuthorised = false;
  /** Its EIP-5792 `atomic.status`; without one it doesn't know the standard. */
  atomic = undefined;
  /** It states its capabilities once for all chains, as EIP-5792 recommends. */
  isAlikeOnAllChains = false;
  maxCalls = 10;
  /** As MetaMask's phone app does. */
  needsHttps = false;
  /** Added to the true nonce, as by a wallet that remembers a chain from before its reset. */
  nonceError = 0;
  /** Awaited at each prompt: it may hold the prompt open, or throw. */
  onPrompt = () => undefined;
  /** Hears EIP-1193's events. */
  emit = async () => undefined;
  prompts = 0;
  sent = [];
  addedChains = [];
  /** What it refused as malformed. The app may swallow such an error, so tests look here. */
  malformed = [];
  #bundles = new Map();

  constructor(chain) {
    this.chain = chain;
  }

  rejectPrompt(number = this.prompts + 1) {
    this.onPrompt = () => {
      if (this.prompts === number) throw refusal(4001, "User rejected the request.");
    };
  }

  switchAccount(number) {
    this.account = number;
    return this.emit("accountsChanged", this.#accounts());
  }

  switchChain(chainId) {
    this.chainId = chainId;
    return this.emit("chainChanged", numberToHex(chainId));
  }

  disconnect() {
    this.isAuthorised = false;
    return this.emit("accountsChanged", []);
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

  async request(asked) {
    let request;
    try {
      request = checkRequest(asked);
    } catch (error) {
      this.malformed.push(error.message);
      throw error;
    }
    return this.#answer(request.method, request.params[0], request.params[1]);
  }

  async #answer(method, param, second) {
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
        return this.#addChain(param);
      case "wallet_switchEthereumChain":
        if (!this.knownChains.has(Number(param.chainId))) throw refusal(4902, "Unknown chain.");
        await this.switchChain(Number(param.chainId));
        return null;
      case "personal_sign":
        this.#authorise(second);
        await this.#prompt();
        return this.chain.signer(this.account).signMessage({ message: { raw: param } });
      case "eth_sendTransaction":
        this.#authorise(param.from);
        if (Number(param.chainId ?? this.chainId) !== this.chainId) {
          throw refusal(4901, "The wallet is on another chain.");
        }
        await this.#prompt();
        return this.#send(param);
    }
    switch (this.atomic && method) {
      case "wallet_getCapabilities": {
        this.#authorise(param);
        const chainId = numberToHex(this.isAlikeOnAllChains ? 0 : this.chainId);
        return { [chainId]: { atomic: { status: this.atomic } } };
      }
      case "wallet_sendCalls":
        return this.#sendCalls(param);
      case "wallet_getCallsStatus":
        return this.#statusOf(param);
    }
    throw refusal(4200, `${method} is not supported.`);
  }

  /** It doesn't select the chain as well, which EIP-3085 leaves open. */
  async #addChain(chain) {
    const [url] = chain.rpcUrls ?? [];
    if (!url || (this.needsHttps && !url.startsWith("https:"))) {
      throw refusal(-32602, "An RPC URL must use HTTPS.");
    }
    const node = createPublicClient({ transport: http(url) });
    if (!isLoopback(url) || (await node.getChainId()) !== Number(chain.chainId)) {
      throw refusal(-32602, "The RPC URL does not serve that chain.");
    }
    this.addedChains.push(chain);
    this.knownChains.add(Number(chain.chainId));
    return null;
  }

  async #sendCalls(bundle) {
    const { from, chainId, atomicRequired, calls, id = toHex(randomBytes(32)) } = bundle;
    const wanted = [bundle, ...calls].flatMap(({ capabilities = {} }) =>
      Object.values(capabilities),
    );
    this.#authorise(from ?? this.chain.address(this.account));
    if (wanted.some(({ optional }) => !optional)) throw refusal(5700, "Unsupported capability.");
    if (Number(chainId) !== this.chainId) throw refusal(5710, "Unsupported chain id.");
    if (this.#bundles.has(id)) throw refusal(5720, "Duplicate id.");
    if (calls.length > this.maxCalls) throw refusal(5740, "Bundle too large.");
    if (atomicRequired) throw refusal(5760, "Atomicity not supported.");

    await this.#prompt();
    const bundled = { left: [...calls], receipts: [] };
    this.#bundles.set(id, bundled);
    return { id };
  }

  /** Each question sends one more call, so the app sees the bundle pending. A failure ends it. */
  async #statusOf(id) {
    const bundle = this.#bundles.get(id);
    if (!bundle) throw refusal(5730, "Unknown bundle id.");
    const { left, receipts } = bundle;
    if (left.length > 0) {
      try {
        const hash = await this.#send(left.shift());
        await this.chain.client.waitForTransactionReceipt({ hash });
        const asked = { method: "eth_getTransactionReceipt", params: [hash] };
        receipts.push(await this.chain.client.request(asked));
      } catch {
        Object.assign(bundle, { left: [], failure: receipts.length > 0 ? 600 : 400 });
      }
    }
    const status = bundle.failure ?? (left.length > 0 ? 100 : 200);
    const chainId = numberToHex(this.chainId);
    return { version: "2.0.0", id, chainId, status, atomic: false, receipts };
  }

  #accounts() {
    return this.isAuthorised ? [this.chain.address(this.account).toLowerCase()] : [];
  }

  #authorise(address) {
    if (this.#accounts().some((account) => isAddressEqual(account, address))) return;
    throw refusal(4100, "The account is not connected.");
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
}
