import type { Address } from "viem";
import type { BatchRow } from "#lib/collection/batch.ts";
import { COLLECTION_LIMITS } from "#lib/base/limits.ts";
import { UserError } from "#lib/base/user-error.ts";
import { countCards } from "#lib/sheets/read-row.ts";
import { BATCH_WEIGHT, namesWeight } from "./batch-weight.ts";
import type { DueRow } from "./find-job.ts";

export interface Batch {
  /** Where in the job it starts. It ends after its own cards and the `skipped` ones. */
  position: number;
  skipped: number;
  rows: BatchRow[];
  weight: number;
}

export interface BatchRequest {
  due: readonly DueRow[];
  /** Where the job stands, and how many cards the whole sheet has. */
  position: number;
  total: number;
  /** The most that one batch may weigh. */
  budget: number;
  /** Recipients who hold cards of the collection, and so cost less. */
  holders: ReadonlySet<Address>;
}

const utf8 = new TextEncoder();

/** A batch that is being filled. */
class Draft {
  readonly rows: BatchRow[] = [];
  readonly #recipients = new Set<Address>();
  readonly #names = new Set<string>();
  #nameBytes = 0;
  weight = BATCH_WEIGHT.base;

  /** Takes as many of the row's cards as fit, and says how many. */
  fill(row: BatchRow, isHolder: boolean, budget: number): number {
    const { recipient, name, level } = row;
    const isNewName = !this.#names.has(name);
    const names = this.#names.size + Number(isNewName);
    const nameBytes = this.#nameBytes + (isNewName ? utf8.encode(name).length : 0);
    if (names + nameBytes > COLLECTION_LIMITS.batchNamesBytes) return 0;

    const balanceWeight = isHolder ? BATCH_WEIGHT.holder : BATCH_WEIGHT.newHolder;
    const weight =
      this.weight +
      BATCH_WEIGHT.row +
      (this.#recipients.has(recipient) ? 0 : balanceWeight) +
      (namesWeight(names, nameBytes) - namesWeight(this.#names.size, this.#nameBytes));
    const quantity = Math.min(row.quantity, Math.floor((budget - weight) / BATCH_WEIGHT.card));
    if (quantity < 1) return 0;

    this.rows.push({ recipient, name, level, quantity });
    this.#recipients.add(recipient);
    this.#names.add(name);
    this.#nameBytes = nameBytes;
    this.weight = weight + quantity * BATCH_WEIGHT.card;
    return quantity;
  }
}

/** Cuts what is due into full batches, in order. A large quantity is split between them. */
export function* cutBatches(request: BatchRequest): Generator<Batch, void> {
  const { due, total, budget } = request;
  const holders = new Set(request.holders);
  let draft = new Draft();
  let position = request.position;
  let reached = position;

  const close = (end: number): Batch => {
    const { rows, weight } = draft;
    if (rows.length === 0) throw new UserError("This chain's gas limit is too low for one card.");
    const batch = { position, skipped: end - position - countCards(rows), rows, weight };
    draft = new Draft();
    position = end;
    return batch;
  };

  for (const row of due) {
    for (let quantity = row.quantity; quantity > 0;) {
      const taken = draft.fill({ ...row, quantity }, holders.has(row.recipient), budget);
      if (taken === 0) {
        yield close(reached);
        continue;
      }
      holders.add(row.recipient);
      quantity -= taken;
      reached = row.end - quantity;
    }
  }
  if (due.length > 0) yield close(total);
}
