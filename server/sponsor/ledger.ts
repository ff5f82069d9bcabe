import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import type { Address, Hash, Hex } from "viem";
import { z } from "zod";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { UserError } from "#lib/base/user-error.ts";
import { type Lock, tryLock } from "#runtime/data/lock.ts";
import { toJson } from "#runtime/sponsor/settings.ts";
import type { Subject } from "./allowances.ts";

const text = <Text extends string>() => z.custom<Text>((value) => typeof value === "string");
const amount = z.coerce.bigint();

/** The latest version of a transaction that isn't mined yet. */
const unminedSchema = z.object({
  nonce: z.int(),
  call: z.object({ to: text<Address>(), data: text<Hex>() }),
  gas: amount,
  bid: z.object({ price: amount, tip: amount.optional() }),
  dataFee: amount,
  /** Of every version that was signed, the newest first, since any of them may be the one that is mined. */
  versions: z.array(z.object({ hash: text<Hash>(), isBlank: z.boolean() })),
});

const entrySchema = z.object({
  row: z.string(),
  /** The hash of the request. */
  id: text<Hash>(),
  subjects: z.array(text<Subject>()),
  state: z.enum(["waiting", "done", "failed", "dropped"]),
  /** While it waits, the most that any of its versions could cost. */
  cost: amount,
  /** When it was last changed, in milliseconds. */
  at: z.number(),
  unmined: unminedSchema.optional(),
  hash: text<Hash>().optional(),
});

export type Unmined = z.output<typeof unminedSchema>;
export type Entry = z.output<typeof entrySchema>;
export type Waiting = Entry & { unmined: Unmined };

const DAY_MS = SECONDS_PER_DAY * 1000;

/**
 * What the fee payer has paid in the last 24 hours, and what it has signed and not yet seen mined.
 * Each change is on the disk before `save` returns, and so before any node hears of it.
 */
export class Ledger {
  readonly #lock: Lock;
  readonly #database: DatabaseSync;
  /** In the order of their requests. */
  readonly #entries = new Map<string, Entry>();
  readonly now: () => number;

  constructor(dataDir: string, name: string, now = Date.now) {
    const file = join(dataDir, "sponsor", `${name}.sqlite`);
    const lock = tryLock(`${file}.lock`);
    if (!lock) {
      throw new UserError(
        "Another app pays fees with this key already. Give the key to one app, and have your " +
          "proxy send it every request for /api/sponsor.",
      );
    }
    this.#lock = lock;
    this.now = now;
    try {
      this.#database = new DatabaseSync(file);
      this.#database.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;
        CREATE TABLE IF NOT EXISTS entries (row TEXT PRIMARY KEY, json TEXT NOT NULL)`);
      for (const { json } of this.#database
        .prepare("SELECT json FROM entries ORDER BY rowid")
        .all()) {
        const entry = entrySchema.parse(JSON.parse(`${json}`));
        this.#entries.set(entry.row, entry);
      }
    } catch (cause) {
      lock.close();
      const cure = "Move it away to go on, which forgets what was spent in the last 24 hours.";
      throw new UserError(`${file} is damaged. ${cure}`, { cause });
    }
  }

  save<Change extends Omit<Entry, "row" | "at"> & { row?: string }>(
    change: Change,
  ): Change & Entry {
    const entry = { ...change, row: change.row ?? randomUUID(), at: this.now() };
    this.#database
      .prepare("INSERT INTO entries VALUES (?, ?) ON CONFLICT DO UPDATE SET json = excluded.json")
      .run(entry.row, toJson(entry));
    this.#entries.set(entry.row, entry);
    return entry;
  }

  /** All that counts against the budget. What no longer does is forgotten. */
  recent(): Entry[] {
    const since = this.now() - DAY_MS;
    for (const { row, at, unmined } of this.#entries.values()) {
      if (unmined || at > since) continue;
      this.#database.prepare("DELETE FROM entries WHERE row = ?").run(row);
      this.#entries.delete(row);
    }
    return [...this.#entries.values()];
  }

  /** By nonce. */
  waiting(): Waiting[] {
    const waiting = this.recent().filter((entry): entry is Waiting => !!entry.unmined);
    return waiting.sort((a, b) => a.unmined.nonce - b.unmined.nonce);
  }

  find(id: Hash): Entry | undefined {
    return this.recent().findLast((entry) => entry.id === id);
  }

  chargedTo(subject: Subject): Entry[] {
    return this.recent().filter(({ subjects }) => subjects.includes(subject));
  }

  close(): void {
    this.#database.close();
    this.#lock.close();
  }
}
