import { keccak256, type PublicClient, zeroHash } from "viem";
import { pause } from "#lib/base/pause.ts";
import { classifyError, type FailureKind } from "#lib/chain/errors/classify.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import type { Entry, Ledger, Waiting } from "./ledger.ts";
import { larger } from "./market.ts";
import { type Outcome, readOutcome } from "./outcome.ts";
import { costOf, type Draft, type Purse } from "./purse.ts";
import { draftBlank, draftReplacement, MAX_REFUSALS } from "./replace.ts";

/** Nodes keep only so many transactions of one sender: geth promises 16, and mostly takes 64. */
const MAX_IN_POOL = 48;

export interface Pace {
  pollMs: number;
  /** How long a transaction may wait, or be missing, before something is done about it. */
  patienceMs: number;
}

export interface QueueParts {
  client: PublicClient;
  chainId: number;
  ledger: Ledger;
  purse: Purse;
  pace: Pace;
  log: (line: string) => void;
}

/** Owns the payer's nonce, and sees each transaction through. Idle, it asks the chain nothing. */
export class Queue {
  readonly #parts: QueueParts;
  /** By row: when this process last sent it, and how the node has refused it since it last took it. */
  readonly #sent = new Map<string, { at?: number; refusals: FailureKind[] }>();
  /** By row: since when its nonce has been used, with no receipt to show for it. */
  readonly #missing = new Map<string, number>();
  readonly #stopping = new AbortController();
  #nextNonce: number;
  #running?: Promise<void>;
  #lastTrouble?: string;

  constructor(parts: QueueParts) {
    this.#parts = parts;
    this.#nextNonce = (parts.ledger.waiting().at(-1)?.unmined.nonce ?? -1) + 1;
    this.#wake();
  }

  /** Takes its nonce and its part of the budget before anything else can happen. */
  add(
    request: Pick<Entry, "id" | "subjects">,
    draft: Omit<Draft, "nonce">,
    nodeNonce: number,
  ): Entry {
    const nonce = Math.max(this.#nextNonce, nodeNonce);
    const entry = this.#save(request, { ...draft, nonce });
    this.#nextNonce = nonce + 1;
    this.#wake();
    return entry;
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
    await this.#running;
  }

  #save(entry: Pick<Entry, "id" | "subjects"> & Partial<Waiting>, draft: Draft): Waiting {
    const unmined = { ...draft, versions: entry.unmined?.versions ?? [] };
    const cost = larger(entry.cost ?? 0n, costOf(draft));
    return this.#parts.ledger.save({ ...entry, state: "waiting", unmined, cost });
  }

  #wake(): void {
    this.#running ??= this.#run();
  }

  async #run(): Promise<void> {
    const { ledger, pace } = this.#parts;
    // Lets `#wake` note this run before it can end.
    await Promise.resolve();
    while (!this.#stopping.signal.aborted && ledger.waiting().length > 0) {
      await this.#look().catch((error: unknown) => this.#report(error));
      await pause(pace.pollMs);
    }
    this.#running = undefined;
  }

  async #look(): Promise<void> {
    const { client, ledger, purse } = this.#parts;
    const next = await client.getTransactionCount({ address: purse.address, blockTag: "latest" });
    const waiting = ledger.waiting();
    const passed = waiting.filter(({ unmined }) => unmined.nonce < next);
    const ahead = waiting.slice(passed.length, passed.length + MAX_IN_POOL);
    // Chosen first: sending changes an entry, and one that was sent in this look is no longer as read.
    const overdue = ahead.filter(({ row }) => this.#isOverdue(this.#sent.get(row)?.at));

    for (const entry of ahead) if (!this.#sent.get(entry.row)?.at) await this.#send(entry);
    // One that fails must not leave the others running into the next look.
    for (const result of await Promise.allSettled(passed.map((entry) => this.#settle(entry)))) {
      if (result.status === "rejected") throw result.reason;
    }

    if (overdue[0] && overdue[0] === ahead[0]) await this.#fillGap(next, overdue[0].unmined.nonce);
    for (const entry of overdue) await this.#replace(entry);
  }

  #isOverdue(since = Infinity): boolean {
    return performance.now() - since > this.#parts.pace.patienceMs;
  }

  async #send(entry: Waiting): Promise<void> {
    const { client, ledger, purse } = this.#parts;
    const { row, unmined } = entry;
    const serializedTransaction = await purse.sign(unmined);
    const hash = keccak256(serializedTransaction);
    if (unmined.versions[0]?.hash !== hash) {
      const versions = [{ hash, isBlank: unmined.call.data === "0x" }, ...unmined.versions];
      ledger.save({ ...entry, unmined: { ...unmined, versions } });
    }

    try {
      await client.sendRawTransaction({ serializedTransaction });
      this.#sent.set(row, { at: performance.now(), refusals: [] });
    } catch (error) {
      const refusal = classifyError(error);
      const refusals = [...(this.#sent.get(row)?.refusals ?? []), refusal].slice(-MAX_REFUSALS);
      // A lost connection is tried again at the next look, unless it is lost for this one alone.
      const isPassing = refusal === "unreachable" && refusals.length < MAX_REFUSALS;
      this.#sent.set(row, { at: isPassing ? undefined : performance.now(), refusals });
      if (isPassing) throw error;
      this.#report(error);
    }
  }

  /** Sends a better version if the bounds allow one, and else the same again, in case it was dropped. */
  async #replace(entry: Waiting): Promise<void> {
    const { purse, pace } = this.#parts;
    const market = await purse.market(pace.pollMs);
    // Being underpriced explains any refusal, and passes.
    if (entry.unmined.bid.price < market.price) this.#sent.delete(entry.row);
    const { refusals = [] } = this.#sent.get(entry.row) ?? {};
    const draft = await draftReplacement(this.#parts, entry.unmined, { market, refusals });
    const extra = draft ? costOf(draft) - entry.cost : 0n;
    const isAllowed = draft && (extra <= 0n || !purse.obstacleTo(extra, market));
    await this.#send(isAllowed ? this.#save(entry, draft) : entry);
  }

  /** A reorganisation can undo a transaction that was seen mined, and all behind it would wait for ever. */
  async #fillGap(from: number, to: number): Promise<void> {
    const { purse, pace } = this.#parts;
    for (let nonce = from; nonce < to; nonce++) {
      const market = await purse.market(pace.pollMs);
      const draft = await draftBlank(this.#parts, nonce, market.bid);
      if (purse.obstacleTo(costOf(draft), market)) return;
      await this.#send(this.#save({ id: zeroHash, subjects: [] }, draft));
    }
  }

  async #settle(entry: Waiting): Promise<void> {
    const outcome = await readOutcome(this.#parts.client, entry.unmined);
    if (outcome) return this.#close(entry, outcome);

    // Something else has used the key, or the node has lost the receipt. The budget assumes the worst.
    if (!this.#missing.has(entry.row)) this.#missing.set(entry.row, performance.now());
    if (this.#isOverdue(this.#missing.get(entry.row))) {
      this.#close(entry, { state: "dropped", cost: entry.cost });
    }
  }

  #close(entry: Waiting, outcome: Outcome): void {
    this.#parts.ledger.save({ ...entry, ...outcome, unmined: undefined });
    this.#parts.purse.forgetMarket();
    this.#sent.delete(entry.row);
    this.#missing.delete(entry.row);
  }

  #report(error: unknown): void {
    const trouble = explainError(error);
    if (trouble !== this.#lastTrouble) this.#parts.log(`The fee payer met this: ${trouble}`);
    this.#lastTrouble = trouble;
  }
}
