import { type Address, type Hash, parseAbi, type PublicClient } from "viem";
import { classifyError } from "../errors/classify.ts";
import { safeExecutionOf } from "./execution.ts";

const abi = parseAbi([
  "function nonce() view returns (uint256)",
  "function getThreshold() view returns (uint256)",
]);

/** A Safe's count of executions, at a block. */
export interface SafeMark {
  block: number;
  nonce: number;
}

async function markAt(client: PublicClient, address: Address, block: number): Promise<SafeMark> {
  const blockNumber = BigInt(block);
  const nonce = await client.readContract({ address, abi, functionName: "nonce", blockNumber });
  return { block, nonce: Number(nonce) };
}

export async function markNow(client: PublicClient, safe: Address): Promise<SafeMark> {
  return markAt(client, safe, Number(await client.getBlockNumber({ cacheTime: 0 })));
}

/** How many owners must sign. Undefined for an account that is no Safe. */
export function readThreshold(client: PublicClient, address: Address): Promise<number | undefined> {
  return client
    .readContract({ address, abi, functionName: "getThreshold" })
    .then(Number, () => undefined);
}

/**
 * Finds the transaction that carried out a Safe's proposal, with no help from its wallet, which may
 * be long gone. Endpoints cap searches of logs, so it bisects for the blocks where the nonce rose.
 */
export class ExecutionSearch {
  readonly #client: PublicClient;
  readonly #safe: Address;
  readonly #id: string;
  /** The proposal had not been carried out by then. */
  #searched: SafeMark;

  constructor(client: PublicClient, safe: Address, id: string, since: SafeMark) {
    this.#client = client;
    this.#safe = safe;
    this.#id = id;
    this.#searched = since;
  }

  /** Searches the blocks that are new since the last look. */
  async look(): Promise<Hash | undefined> {
    const now = await markNow(this.#client, this.#safe);
    while (this.#searched.nonce < now.nonce) {
      const rise = await this.#nextRise(now);
      const block = BigInt(rise.block);
      const range = { address: this.#safe, fromBlock: block, toBlock: block };
      const logs = await this.#client.getLogs(range);
      const found = logs.find((log) => safeExecutionOf(log)?.id === this.#id);
      if (found) return found.transactionHash;
      this.#searched = rise;
    }
    this.#searched = now;
    return undefined;
  }

  async #nextRise(now: SafeMark): Promise<SafeMark> {
    let [before, after] = [this.#searched.block, now];
    while (after.block - before > 1) {
      const middle = Math.floor((before + after.block) / 2);
      const mark = await markAt(this.#client, this.#safe, middle).catch(ignorePruned);
      if (mark && mark.nonce > this.#searched.nonce) after = mark;
      else before = middle;
    }
    return after;
  }
}

/** A node that has forgotten a block's state may still have the later ones. */
function ignorePruned(error: unknown): undefined {
  if (classifyError(error) === "unreachable") throw error;
}
