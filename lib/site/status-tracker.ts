import type { SiteStatus } from "./index/types.ts";

export type Trouble = "site-down" | "chain-down" | "index-down" | "index-behind";

/** A block's time trails the true time; only a larger step back means that the chain went back. */
const BLOCK_AGE_ALLOWANCE_SECONDS = 60;

/**
 * Turns status reports into the chain's running clock and a verdict on the site's health.
 * `at` is a monotonic time in milliseconds, so a visitor's wrong clock changes nothing.
 */
export class StatusTracker {
  readonly #patience: number;
  #clock = { time: 0, at: 0 };
  #chainBlock: number | null = null;
  #awaited: { block: number; since: number } | undefined;

  /** @param patience How long the index may take over a block before it counts as behind. */
  constructor(patience: number) {
    this.#patience = patience;
  }

  timeAt(at: number): number {
    return this.#clock.time + Math.floor((at - this.#clock.at) / 1000);
  }

  report({ chainBlock, chainTime, indexedBlock }: SiteStatus, at: number): Trouble | undefined {
    if (chainBlock === null || chainTime === null) return "chain-down";

    const drift = chainTime - this.timeAt(at);
    const wentBack = chainBlock !== this.#chainBlock && drift < -BLOCK_AGE_ALLOWANCE_SECONDS;
    if (drift > 0 || wentBack) this.#clock = { time: chainTime, at };
    this.#chainBlock = chainBlock;

    if (indexedBlock === null) return "index-down";
    if (this.#awaited && indexedBlock >= this.#awaited.block) this.#awaited = undefined;
    if (indexedBlock < chainBlock) this.#awaited ??= { block: chainBlock, since: at };
    return this.#awaited && at - this.#awaited.since > this.#patience ? "index-behind" : undefined;
  }
}
