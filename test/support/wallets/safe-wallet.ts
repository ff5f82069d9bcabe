import { numberToHex, toEventSelector } from "viem";
import { LOCAL_CHAIN_ID } from "#lib/chain/local.ts";
import { checkRequest, refusal } from "./rules.ts";

const FAILURE = toEventSelector("ExecutionFailure(bytes32,uint256)");
const CHAIN_ID = numberToHex(LOCAL_CHAIN_ID);

/**
 * A stand-in for Safe's web wallet, on Safe's real contracts. It answers as the sources of
 * `safe-wallet-provider` and `safe-apps-provider` do, where they depart from the standards too.
 */
export class SafeWallet {
  knowsEip5792 = true;
  isPaired = false;
  /** Its tab is closed, or its session has lapsed. */
  isGone = false;
  declines = false;
  /** An owner may set this in the wallet, whatever the app asked for. */
  safeTxGas = 0n;
  proposals = [];
  emit = async () => undefined;

  constructor(safe) {
    this.safe = safe;
  }

  /** The other owner signs a proposal, which is then carried out. */
  async execute(proposal = this.proposals.at(-1)) {
    proposal.receipt = await this.safe.execute(proposal);
    const hasFailed = proposal.receipt.logs.some(({ topics }) => topics[0] === FAILURE);
    proposal.status = hasFailed ? 500 : 200;
    return proposal.receipt;
  }

  /** The owners reject a proposal by spending its nonce on an empty call. */
  async reject(proposal = this.proposals.at(-1)) {
    await this.safe.execute(await this.safe.draft([{ to: this.safe.address }], proposal.nonce));
    proposal.status = 400;
  }

  /** Every error has the code -32000, a refusal by the user as well. */
  async request(asked) {
    try {
      if (this.isGone) throw new Error("Request expired.");
      const { method, params } = checkRequest(asked);
      return await this.#answer(method, params[0]);
    } catch (error) {
      throw refusal(-32000, error.message);
    }
  }

  async #answer(method, param) {
    const { address } = this.safe;
    switch (method) {
      case "eth_chainId":
        return CHAIN_ID;
      case "eth_accounts":
        return this.isPaired ? [address] : [];
      case "eth_requestAccounts":
        this.isPaired = true;
        return [address];
      case "eth_sendTransaction":
        return this.#propose([param], BigInt(param.gas ?? this.safeTxGas));
      case "eth_getTransactionReceipt": {
        const receipt = await this.#rawReceipt(this.#find(param));
        return receipt && { ...receipt, transactionHash: param };
      }
    }
    switch (this.knowsEip5792 && method) {
      case "wallet_getCapabilities":
        return param === address ? { [CHAIN_ID]: { atomicBatch: { supported: true } } } : {};
      case "wallet_sendCalls":
        if (param.chainId !== CHAIN_ID) throw new Error("The Safe is on another chain.");
        if (param.from !== address) throw new Error("Invalid from address");
        return { id: await this.#propose(param.calls, this.safeTxGas) };
      case "wallet_getCallsStatus":
        return this.#statusOf(this.#find(param));
    }
    throw new Error(`The method ${method} does not exist.`);
  }

  #find(id) {
    return this.proposals.find((proposal) => proposal.id === id);
  }

  async #propose(calls, safeTxGas) {
    if (this.declines) throw new Error("User rejected transaction");
    const queued = this.proposals.filter(({ status }) => status === 100).length;
    const nonce = (await this.safe.read("nonce")) + BigInt(queued);
    const draft = await this.safe.draft(calls, nonce, safeTxGas);
    this.proposals.push({ ...draft, calls, status: 100 });
    return draft.id;
  }

  async #rawReceipt(proposal) {
    if (!proposal?.receipt) return null;
    const params = [proposal.receipt.transactionHash];
    return this.safe.chain.client.request({ method: "eth_getTransactionReceipt", params });
  }

  async #statusOf(proposal) {
    if (!proposal) throw new Error("Transaction not found");
    const { id, status, calls } = proposal;
    const receipt = await this.#rawReceipt(proposal);
    const receipts =
      receipt && calls.map(() => ({ ...receipt, status: status === 200 ? "0x1" : "0x0" }));
    return { version: "1.0", id, chainId: CHAIN_ID, status, ...(receipts && { receipts }) };
  }
}
