import type { PublicClient } from "viem";
import { pause } from "#lib/base/pause.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { fixDrawCall, reveal } from "#lib/rewards/packs/reveal.ts";
import type { UnfinishedOpening } from "#lib/site/index/pack-types.ts";
import type { Sponsor } from "./sponsor.ts";

/** A hash may last only a minute: 256 of Arbitrum's blocks. */
const ROUND_MS = 10_000;
const MAX_ROUNDS_BETWEEN_TRIES = 64;

interface FinisherOptions {
  client: PublicClient;
  sponsor: Pick<Sponsor, "pay" | "find">;
  /** The openings whose draw is not fixed yet. It asks the index, so a quiet round costs nothing. */
  listOpen: () => Promise<UnfinishedOpening[]>;
  pollMs: number;
}

const keyOf = ({ pack, id }: UnfinishedOpening): string => `${pack.contract}:${id}`;

/** After 1, 2, 4 and so on rounds, so that one which can't be paid for costs the endpoint little. */
function isDue(age: number): boolean {
  return age > 0 && (Number.isInteger(Math.log2(age)) || age % MAX_ROUNDS_BETWEEN_TRIES === 0);
}

/** Reveals the openings that their openers have left, before their hashes expire. */
export class Finisher {
  readonly #options: FinisherOptions;
  /** For how many rounds each has been listed. The first is left to its opener. */
  #ages = new Map<string, number>();

  constructor(options: FinisherOptions) {
    this.#options = options;
  }

  async run(): Promise<never> {
    for (;;) {
      await pause(ROUND_MS);
      // Not awaited: a payment that is stuck must not hold up the next round.
      void this.round();
    }
  }

  /** What fails is tried in a later round, and `/health` tells of the outage. */
  async round(): Promise<void> {
    const openings = await this.#options.listOpen().catch(() => undefined);
    if (!openings) return;
    this.#ages = new Map(openings.map(keyOf).map((key) => [key, (this.#ages.get(key) ?? -1) + 1]));
    const due = openings.filter((opening) => isDue(this.#ages.get(keyOf(opening)) ?? 0));
    for (const opening of due) await this.#finish(opening).catch(() => undefined);
  }

  async #finish({ pack, id }: UnfinishedOpening): Promise<void> {
    const { client, pollMs } = this.#options;
    const send = (_: unknown, call: Call) => this.#pay(call);
    const opening = { ...pack, id };
    // Where the cards are more than it pays for, it can still keep their draw from expiring.
    await reveal(client, opening, { send, pollMs, patienceMs: 0 }).catch(() =>
      this.#pay(fixDrawCall(opening)),
    );
  }

  async #pay({ to, data }: Call): Promise<void> {
    const { sponsor, pollMs } = this.#options;
    const { id } = await sponsor.pay({ to, data });
    while (sponsor.find(id)?.state === "waiting") await pause(pollMs);
  }
}
