import type { Hash, PublicClient } from "viem";
import type { Audit } from "#lib/site/index/types.ts";
import { findDifferences, type Sample } from "./compare.ts";

/** The rows that are in turn. `advance` gives the turn to the next ones. */
export type ReadSample = () => Promise<Sample & { advance(): void }>;

/**
 * Holds the index against the chain, a few rows at each look.
 *
 * Ponder doesn't tell the hash of its last block, so one look can't tell damage from a reorganisation
 * that the index has yet to see. A difference counts once it has lasted: at the next look the chain
 * still has the block at which it was found, and the index has not mended the row.
 */
export class Auditor {
  readonly #chain: PublicClient;
  readonly #readSample: ReadSample;
  #suspicion: { block: bigint; hash: Hash; keys: Set<string> } | undefined;
  audit: Audit = { block: null, differences: [] };

  constructor(chain: PublicClient, readSample: ReadSample) {
    this.#chain = chain;
    this.#readSample = readSample;
  }

  /** Whether the last look found something that the next one must settle. */
  get isInDoubt(): boolean {
    return this.#suspicion !== undefined && this.audit.differences.length === 0;
  }

  /** Rejects, and changes no verdict, if the endpoint fails or no longer has the indexed block's state. */
  async look(): Promise<void> {
    const sample = await this.#readSample();
    const found = await findDifferences(this.#chain, sample);
    if (found.length === 0) {
      this.#suspicion = undefined;
      this.audit = { block: sample.block, differences: [] };
      return sample.advance();
    }

    const block = BigInt(sample.block);
    const { hash, timestamp } = await this.#chain.getBlock({ blockNumber: block });
    const isOtherFork = Number(timestamp) !== sample.time;
    if (isOtherFork) return;

    const suspected = await this.#stillSuspected();
    const lasting = found.filter(({ key }) => suspected?.has(key)).map(({ words }) => words);
    if (lasting.length > 0) this.audit = { block: sample.block, differences: lasting };
    this.#suspicion = { block, hash, keys: new Set(found.map(({ key }) => key)) };
  }

  async #stillSuspected(): Promise<Set<string> | undefined> {
    const earlier = this.#suspicion;
    // A chain that has become shorter has no such block, and must not stop every later look.
    this.#suspicion = undefined;
    if (!earlier) return;
    const { hash } = await this.#chain.getBlock({ blockNumber: earlier.block });
    return hash === earlier.hash ? earlier.keys : undefined;
  }
}
