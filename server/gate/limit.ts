import { RateLimiterMemory, type RateLimiterRes } from "rate-limiter-flexible";

/** Short, since whoever is turned away waits for its end. */
export const WINDOW_SECONDS = 10;
/** So that it takes more than two clients to shut the others out. */
export const CLIENTS_IN_ALL = 3;

const ALL = "all";

/** Counts requests for each client, and in all. */
export class Limit {
  readonly #each: RateLimiterMemory;
  readonly #all: RateLimiterMemory;

  constructor(forEachClient: number) {
    const limiter = (points: number) => new RateLimiterMemory({ points, duration: WINDOW_SECONDS });
    this.#each = limiter(forEachClient);
    this.#all = limiter(forEachClient * CLIENTS_IN_ALL);
  }

  /** How many clients are in memory. Each is forgotten at the end of its window. */
  get clients(): number {
    return this.#each.dump().storage.length;
  }

  /** Counts a request, or gives the seconds until there is room for it. */
  async take(client: string): Promise<number | undefined> {
    // Looking first keeps a flood of new addresses out of memory.
    const all = await this.#all.get(ALL);
    if (all?.remainingPoints === 0 && all.msBeforeNext > 0) return secondsLeft(all);
    // In this order, what a client asks beyond its own limit takes nothing from the others.
    return this.#each
      .consume(client)
      .then(() => this.#all.consume(ALL))
      .then(() => undefined, secondsLeft);
  }
}

function secondsLeft({ msBeforeNext }: RateLimiterRes): number {
  return Math.ceil(msBeforeNext / 1000);
}
