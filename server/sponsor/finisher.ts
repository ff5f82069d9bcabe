import type { Address, PublicClient } from "viem";
import { pause } from "#lib/base/pause.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { readBacking } from "#lib/rewards/packs/read-packs.ts";
import { fixDrawCall, reveal } from "#lib/rewards/packs/reveal.ts";
import type { UnfinishedOpening } from "#lib/site/index/pack-types.ts";
import { isBusy } from "#lib/site/sponsor/types.ts";
import type { Sponsor } from "./sponsor.ts";

/** A hash may last only a minute: 256 of Arbitrum's blocks. */
const ROUND_MS = 10_000;
const MAX_ROUNDS_BETWEEN_TRIES = 64;
const OPENERS_AT_ONCE = 8;

interface FinisherOptions {
  client: PublicClient;
  sponsor: Pick<Sponsor, "pay" | "find">;
  /** It asks the index, so a quiet round costs the endpoint nothing. */
  listUnfinished: () => Promise<UnfinishedOpening[]>;
  pollMs: number;
}

const nameOf = ({ pack, id }: UnfinishedOpening): string => `${pack.contract}:${id}`;

/** A collection's fixed draws fall due together, since one look tells whether it mints again. */
const keyOf = (opening: UnfinishedOpening): string =>
  opening.isDrawn ? opening.pack.contract : nameOf(opening);

/** After 1, 2, 4 and so on rounds, so that one which can't be paid for costs the endpoint little. */
function isDue(age: number): boolean {
  return age > 0 && (Number.isInteger(Math.log2(age)) || age % MAX_ROUNDS_BETWEEN_TRIES === 0);
}

/** Reveals the openings that their openers have left, before their hashes expire, or once minting resumes. */
export class Finisher {
  readonly #options: FinisherOptions;
  /** For how many rounds each has been listed. The first is left to its opener. */
  #ages = new Map<string, number>();
  /** What a round has taken on, and a later one must leave to it. */
  readonly #taken = new Set<string>();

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
    const openings = await this.#options.listUnfinished().catch(() => undefined);
    if (!openings) return;
    this.#ages = new Map(openings.map(keyOf).map((key) => [key, (this.#ages.get(key) ?? -1) + 1]));
    const due = openings.filter(
      (opening) => isDue(this.#ages.get(keyOf(opening)) ?? 0) && !this.#taken.has(nameOf(opening)),
    );
    for (const opening of due) this.#taken.add(nameOf(opening));
    // First those that can expire.
    await this.#finishAll(due.filter(({ isDrawn }) => !isDrawn));
    const drawn = due.filter(({ isDrawn }) => isDrawn);
    const mintable = new Set(await this.#findMintable(drawn));
    for (const opening of drawn) if (!mintable.has(opening)) this.#taken.delete(nameOf(opening));
    await this.#finishAll([...mintable]);
  }

  async #findMintable(drawn: UnfinishedOpening[]): Promise<UnfinishedOpening[]> {
    const { client } = this.#options;
    const rooms = new Map<Address, number>();
    for (const [contract, pack] of new Map(drawn.map(({ pack }) => [pack.contract, pack]))) {
      const backing = await readBacking(client, pack).catch(() => undefined);
      if (backing?.hasMinterRole) rooms.set(contract, backing.roomUnderCap ?? Infinity);
    }
    return drawn.filter(
      ({ pack, amount }) => amount * pack.cardsPerPack <= (rooms.get(pack.contract) ?? 0),
    );
  }

  /** An account has one request under way at a time, and then goes to the back of the line. */
  async #finishAll(openings: UnfinishedOpening[]): Promise<void> {
    const line = [...Map.groupBy(openings, ({ opener }) => opener).values()];
    const serve = async (): Promise<void> => {
      for (;;) {
        const [opening, ...later] = line.shift() ?? [];
        if (!opening) return;
        await this.#finish(opening).catch((error: unknown) => {
          // That soon passes, so it is due again in the next round.
          if (isBusy(error)) this.#ages.set(keyOf(opening), 0);
        });
        this.#taken.delete(nameOf(opening));
        if (later.length > 0) line.push(later);
      }
    };
    await Promise.all(Array.from({ length: OPENERS_AT_ONCE }, serve));
  }

  async #finish({ pack, id, isDrawn }: UnfinishedOpening): Promise<void> {
    const { client, pollMs } = this.#options;
    const send = (_: unknown, call: Call) => this.#pay(call);
    const opening = { ...pack, id };
    try {
      await reveal(client, opening, { send, pollMs, patienceMs: 0 });
    } catch (error) {
      if (isDrawn || isBusy(error)) throw error;
      // Where the cards are more than it pays for, it can still keep their draw from expiring.
      await this.#pay(fixDrawCall(opening));
    }
  }

  async #pay({ to, data }: Call): Promise<void> {
    const { sponsor, pollMs } = this.#options;
    const { id } = await sponsor.pay({ to, data });
    while (sponsor.find(id)?.state === "waiting") await pause(pollMs);
    if (sponsor.find(id)?.state !== "done") throw new Error("The payment did not go through.");
  }
}
