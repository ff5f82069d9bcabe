import type { SiteStatus } from "../index/types.ts";
import type { Trouble } from "./news.ts";

/** A block's time trails the true time; only a larger step means that the chain's clock has jumped. */
const BLOCK_AGE_ALLOWANCE_SECONDS = 60;
const MAX_AWAITED = 100;

export type Report = Pick<SiteStatus, "chainBlock" | "chainTime" | "indexedBlock">;

/**
 * Turns reports into the chain's running clock and a verdict on the site's health.
 * `at` is a monotonic time in milliseconds, so a wrong clock on this machine changes nothing.
 */
export class StatusTracker {
  readonly #patience: number;
  #clock?: { time: number; at: number };
  #chainBlock: number | null = null;
  /** Heads that the index has yet to reach, the oldest first. */
  #awaited: { block: number; since: number }[] = [];
  /** How often the clock has skipped ahead, or been set back. */
  jumps = 0;

  /** @param patience How long the index may take over a block before it counts as behind. */
  constructor(patience: number) {
    this.#patience = patience;
  }

  /** Zero until the chain has answered. */
  timeAt(at: number): number {
    return this.#clock ? this.#clock.time + Math.floor((at - this.#clock.at) / 1000) : 0;
  }

  /** For how long the index has lacked a block that the chain is known to have. */
  lagAt(at: number): number {
    return at - (this.#awaited[0]?.since ?? at);
  }

  report({ chainBlock, chainTime, indexedBlock }: Report, at: number): Trouble | undefined {
    if (chainBlock === null || chainTime === null) return "chain-down";

    const drift = chainTime - this.timeAt(at);
    const isNewBlock = chainBlock !== this.#chainBlock;
    const hasJumped = Math.abs(drift) > BLOCK_AGE_ALLOWANCE_SECONDS && (drift > 0 || isNewBlock);
    if (drift > 0 || hasJumped) this.#clock = { time: chainTime, at };
    if (hasJumped) this.jumps++;
    this.#chainBlock = chainBlock;

    if (indexedBlock === null) return "index-down";
    // A chain that was reorganised may never get an awaited block back.
    this.#awaited = this.#awaited.filter(
      ({ block }) => indexedBlock < block && block <= chainBlock,
    );
    const isNew = chainBlock > (this.#awaited.at(-1)?.block ?? indexedBlock);
    if (isNew && this.#awaited.length < MAX_AWAITED)
      this.#awaited.push({ block: chainBlock, since: at });
    return this.lagAt(at) > this.#patience ? "index-behind" : undefined;
  }
}
