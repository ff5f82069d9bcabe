import { type Address, type Hex, numberToHex, type RpcLog } from "viem";
import { LogWidth } from "./log-width.ts";

/** The most that Ponder itself puts in a request. */
const MAX_ADDRESSES = 50;
/** Ponder sizes its stretches of blocks to take 10 seconds, and never comes back to one. */
const KEPT_MS = 30_000;

export interface LogFilter {
  address?: Address | Address[];
  topics?: (Hex | Hex[] | null)[];
  fromBlock?: Hex;
  toBlock?: Hex;
}

interface Range {
  addresses: Address[];
  from: number;
  to: number;
}

/** Every log of these addresses in these blocks. */
interface Piece extends Range {
  logs: RpcLog[];
}

const lower = (hex: Hex): Hex => hex.toLowerCase() as Hex;

function hasTopics({ topics }: RpcLog, wanted: LogFilter["topics"] = []): boolean {
  return wanted.every(
    (oneOf, at) =>
      oneOf === null || [oneOf].flat().some((topic) => lower(topic) === topics[at]?.toLowerCase()),
  );
}

/**
 * Ponder goes through each stretch of the past once for every kind of contract, and keeps guessing
 * at the endpoint's cap. This reads a stretch once, for all the addresses heard of so far, and
 * answers each pass from that. Ponder asks for a range only of final blocks, so none can go stale.
 */
export class PastLogs {
  readonly #ask: (filter: LogFilter) => Promise<RpcLog[]>;
  readonly #isRefusal: (error: unknown) => boolean;
  readonly #known = new Set<Address>();
  readonly #pieces = new Set<Piece>();
  #width = new LogWidth();
  #line: Promise<unknown> = Promise.resolve();

  constructor(
    ask: (filter: LogFilter) => Promise<RpcLog[]>,
    isRefusal: (error: unknown) => boolean,
  ) {
    this.#ask = ask;
    this.#isRefusal = isRefusal;
  }

  /** Answers as `eth_getLogs` would. */
  get(filter: LogFilter): Promise<RpcLog[]> {
    const addresses = [filter.address ?? []].flat().map(lower);
    const [from, to] = [Number(filter.fromBlock), Number(filter.toBlock)];
    if (addresses.length === 0 || !(from <= to)) return this.#ask(filter);

    for (const address of addresses) this.#known.add(address);
    // One at a time, so that each finds what the one before has read.
    const logs = this.#line.then(() => this.#gather(filter, { addresses, from, to }));
    this.#line = logs.catch(() => undefined);
    return logs;
  }

  async #gather(filter: LogFilter, range: Range): Promise<RpcLog[]> {
    const found: RpcLog[][] = [];
    for (let { from } = range; from <= range.to;) {
      const rest = { ...range, from };
      const piece = this.#find(rest) ?? (await this.#read(rest));
      if (!piece) return this.#ask(filter);
      found.push(
        piece.logs.filter(
          (log) =>
            Number(log.blockNumber) >= rest.from &&
            Number(log.blockNumber) <= rest.to &&
            rest.addresses.includes(lower(log.address)) &&
            hasTopics(log, filter.topics),
        ),
      );
      from = piece.to + 1;
    }
    // Ponder changes what it is given.
    return found.flat().map((log) => ({ ...log }));
  }

  #find({ addresses, from }: Range): Piece | undefined {
    return [...this.#pieces].find(
      (piece) =>
        piece.from <= from &&
        from <= piece.to &&
        addresses.every((address) => piece.addresses.includes(address)),
    );
  }

  /** The start of a range, as far as the endpoint allows. Undefined if it refuses even one block. */
  async #read({ from, ...range }: Range): Promise<Piece | undefined> {
    const addresses = this.#known.size <= MAX_ADDRESSES ? [...this.#known] : range.addresses;
    for (;;) {
      const blocks = Math.min(this.#width.next, range.to - from + 1);
      const to = from + blocks - 1;
      try {
        const filter = {
          address: addresses,
          fromBlock: numberToHex(from),
          toBlock: numberToHex(to),
        };
        const piece = { addresses, from, to, logs: await this.#ask(filter) };
        this.#width.noteAnswer(blocks);
        this.#pieces.add(piece);
        setTimeout(() => this.#pieces.delete(piece), KEPT_MS).unref();
        return piece;
      } catch (error) {
        if (!this.#isRefusal(error)) throw error;
        if (blocks === 1) break;
        this.#width.noteRefusal(blocks);
      }
    }
    // Whatever the trouble is, it isn't the width.
    this.#width = new LogWidth();
    return undefined;
  }
}
