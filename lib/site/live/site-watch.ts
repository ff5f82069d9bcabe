import type { ChainHead } from "#lib/chain/clock.ts";
import type { IndexProgress } from "../index/types.ts";
import type { News, Trouble } from "./news.ts";
import { StatusTracker } from "./status-tracker.ts";
import type { Topic } from "./topics.ts";

/** All in milliseconds. */
export interface Pace {
  /** Between two readings of the chain's head while all is well. They only check on the index. */
  checkMs: number;
  /** For how long all share a reading that matters. A hosted endpoint charges for each. */
  sharedMs: number;
  /** For how long the index may lack a block and still say what has changed. Less than a sender waits for it. */
  trustMs: number;
  /** For how long it may before visitors are told. */
  behindMs: number;
}

export interface Sources {
  readHead(): Promise<ChainHead>;
  readProgress(topics: Topic[]): Promise<IndexProgress>;
}

/** The site at one moment. */
export interface View extends News {
  /** False while the chain's head stands in for the index, and every block changes every topic. */
  isByIndex: boolean;
  /** A block at which the versions hold. None if neither the index nor the chain answers. */
  block?: number;
  /** Of a topic that was asked for. None for a collection that the index doesn't have. */
  versionOf(topic: Topic): string | undefined;
  /** That, with all else that makes a rendered page old. */
  pageVersionOf(topic: Topic): string;
}

const PATIENCE_MS = 3000;
/** An index that is further back is not merely between two polls, however short a time that has been known. */
const TRUSTED_BLOCKS_BEHIND = 100;

/**
 * Knows what has changed. The index says so for each topic, at no cost to the endpoint. When it is down
 * or behind, the chain's head does, for all topics at once.
 */
export class SiteWatch {
  readonly #sources: Sources;
  readonly #pace: Pace;
  readonly #tracker: StatusTracker;
  #head: ChainHead | null = null;
  #headAt = -Infinity;
  #headReading?: Promise<void>;
  #isIndexStuck = false;
  #next?: { topics: Set<Topic>; view: Promise<View> };
  #last: Promise<unknown> = Promise.resolve();
  #trouble?: Trouble;
  #isInDoubt = false;
  #upsets = 0;

  constructor(sources: Sources, pace: Pace) {
    this.#sources = sources;
    this.#pace = pace;
    this.#tracker = new StatusTracker(pace.behindMs);
  }

  /** Never older than the call, and never fails. All who ask while the index is answering share its next answer. */
  look(topics: Topic[] = []): Promise<View> {
    if (!this.#next) {
      const asked = new Set<Topic>(["site"]);
      const view = this.#last.then(() => {
        this.#next = undefined;
        return this.#view([...asked]);
      });
      this.#next = { topics: asked, view };
      this.#last = view;
    }
    for (const topic of topics) this.#next.topics.add(topic);
    return this.#next.view;
  }

  /** How far the chain and the index are, for one who waits for a block. Null for what doesn't answer. */
  async measure(): Promise<{ head: ChainHead | null; indexed: IndexProgress | null }> {
    const [indexed] = await Promise.all([this.#askIndex([]), this.#readHead(this.#pace.sharedMs)]);
    this.#report(indexed);
    return { head: this.#head, indexed };
  }

  /** A page went out with an old answer, or without a list. All pages count as changed once the chain has answered again. */
  doubt(): void {
    // The end of a known trouble does that anyway.
    if (!this.#trouble) this.#isInDoubt = true;
  }

  async #view(topics: Topic[]): Promise<View> {
    const [indexed] = await Promise.all([this.#askIndex(topics), this.#checkHead()]);
    this.#report(indexed);
    const trusted = indexed && this.#isCurrent(indexed) ? indexed : undefined;
    if (!trusted) await this.#readHead(this.#pace.sharedMs);
    this.#report(indexed);

    const head = this.#head;
    const era = this.#upsets + this.#tracker.jumps;
    const versionOf = (topic: Topic): string | undefined =>
      trusted ? trusted.topics[topic] : `${head?.hash}/${indexed?.version}`;
    const pageVersionOf = (topic: Topic): string =>
      `${era}/${versionOf(topic) ?? versionOf("site")}`;
    return {
      time: this.#tracker.timeAt(performance.now()),
      trouble: this.#trouble,
      version: pageVersionOf("site"),
      isByIndex: trusted !== undefined,
      block: (trusted ?? head)?.block,
      versionOf,
      pageVersionOf,
    };
  }

  #isCurrent({ block }: IndexProgress): boolean {
    const isFarBack = (this.#head?.block ?? 0) - block > TRUSTED_BLOCKS_BEHIND;
    return !isFarBack && this.#tracker.lagAt(performance.now()) <= this.#pace.trustMs;
  }

  #report(indexed: IndexProgress | null): void {
    // The index has mostly seen a later block than the last check did.
    const latest = this.#head && indexed && indexed.block > this.#head.block ? indexed : this.#head;
    const trouble = this.#tracker.report(
      {
        chainBlock: latest && latest.block,
        chainTime: latest && latest.time,
        indexedBlock: indexed && indexed.block,
      },
      performance.now(),
    );
    if (trouble !== this.#trouble) this.#upsets++;
    this.#trouble = trouble;
  }

  /** Keeps nobody waiting, unless the site has been idle and knows nothing of the chain. */
  async #checkHead(): Promise<void> {
    const { checkMs } = this.#pace;
    const wasIdle = performance.now() - this.#headAt > 2 * checkMs + PATIENCE_MS;
    const reading = this.#readHead(this.#head ? checkMs : Math.min(checkMs, PATIENCE_MS));
    if (wasIdle) await reading;
  }

  #readHead(maxAgeMs: number): Promise<void> | undefined {
    if (performance.now() - this.#headAt < maxAgeMs) return undefined;
    return (this.#headReading ??= orNull(this.#sources.readHead()).then((head) => {
      [this.#head, this.#headAt, this.#headReading] = [head, performance.now(), undefined];
      if (!head || !this.#isInDoubt) return;
      this.#isInDoubt = false;
      this.#upsets++;
    }));
  }

  /** An index that hangs is waited for once, and not by each read of each page. */
  async #askIndex(topics: Topic[]): Promise<IndexProgress | null> {
    if (this.#isIndexStuck) return null;
    let isSettled = false;
    const asking = this.#sources.readProgress(topics).finally(() => {
      [isSettled, this.#isIndexStuck] = [true, false];
    });
    const progress = await orNull(asking);
    if (!isSettled) this.#isIndexStuck = true;
    return progress;
  }
}

function orNull<Answer>(ask: Promise<Answer>): Promise<Answer | null> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS, null);
    void ask.then(resolve, () => resolve(null)).finally(() => clearTimeout(timer));
  });
}
