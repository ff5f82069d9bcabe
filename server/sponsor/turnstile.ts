import { SponsorRefusal } from "#lib/site/sponsor/types.ts";

const AT_ONCE = 8;
const MAX_IN_LINE = 1000;

/** Lets a few requests ask the endpoint at a time, so that a crowd can't run it into its rate limit. */
export class Turnstile {
  readonly #line: (() => void)[] = [];
  #inside = 0;

  async pass<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#line.length >= MAX_IN_LINE) {
      throw new SponsorRefusal("busy", "This site is very busy. Wait a moment, and try again.");
    }
    if (this.#inside < AT_ONCE) this.#inside++;
    else await new Promise<void>((enter) => this.#line.push(enter));
    try {
      return await work();
    } finally {
      const next = this.#line.shift();
      if (next) next();
      else this.#inside--;
    }
  }
}
