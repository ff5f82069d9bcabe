import { type Hex, isHex, numberToHex } from "viem";
import { TextCache } from "#lib/base/text-cache.ts";
import type { SiteWatch } from "./site-watch.ts";
import type { Topic } from "./topics.ts";

/** An issuer's own renderer may change with no event. */
const KEPT_MS = 3_600_000;

/** A call with no sender, value or gas. Without `to`, it is deployless. */
export interface ViewCall {
  to?: Hex;
  data: Hex;
}

/** Undefined for any other request, and for a call about an earlier block. */
export function viewCallOf(asked: { method: string; params?: unknown[] }): ViewCall | undefined {
  const [call, block = "latest"] = asked.params ?? [];
  const { to, data, ...rest } = Object(call) as Record<string, unknown>;
  const isPlain = Object.values(rest).every((value) => value === undefined);
  if (asked.method !== "eth_call" || block !== "latest" || !isPlain) return undefined;
  return isHex(data) && (to === undefined || isHex(to)) ? { to, data } : undefined;
}

/** The answers of calls that only show something, each kept until its topic changes. */
export class KeptCalls {
  readonly #watch: Pick<SiteWatch, "look">;
  readonly #answers: TextCache;
  readonly #asking = new Map<string, Promise<string>>();

  constructor(watch: Pick<SiteWatch, "look">, capacity: number) {
    this.#watch = watch;
    this.#answers = new TextCache(capacity);
  }

  /**
   * A call is made once for all who wait, and at the version's own block. At the latest one, a node
   * that lags or a block that is then orphaned would leave a wrong answer under a right version.
   * No failure is kept, and a caller who gets one asks the chain as it is now.
   */
  async get(topic: Topic, call: ViewCall, ask: (block: Hex) => Promise<string>): Promise<string> {
    const { block, versionOf } = await this.#watch.look([topic]);
    const version = versionOf(topic);
    if (block === undefined || version === undefined) throw new Error(`${topic} has no version.`);
    const period = Math.floor(performance.now() / KEPT_MS);
    const key = [topic, version, period, call.to, call.data].join(" ");

    const kept = this.#answers.get(key) ?? this.#asking.get(key);
    if (kept !== undefined) return kept;
    const asking = ask(numberToHex(block));
    this.#asking.set(key, asking);
    try {
      const answer = await asking;
      // There was no contract yet at that block.
      if (answer === "0x") throw new Error("The call had no answer.");
      this.#answers.set(key, answer);
      return answer;
    } finally {
      this.#asking.delete(key);
    }
  }
}
