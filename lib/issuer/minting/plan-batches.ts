import type { Address } from "viem";
import type { BatchRow } from "#lib/collection/batch.ts";
import { COLLECTION_LIMITS } from "#lib/base/limits.ts";
import { UserError } from "#lib/base/user-error.ts";
import { countCards } from "#lib/sheets/read-row.ts";
import { BATCH_GAS, namesGas } from "./batch-gas.ts";
import type { DueRow } from "./find-job.ts";

export interface Batch {
  /** Where in the job it starts. It ends after its own cards and the `skipped` ones. */
  position: number;
  skipped: number;
  rows: BatchRow[];
  gas: number;
}

export interface BatchRequest {
  due: readonly DueRow[];
  /** Where the job stands, and how many cards the whole sheet has. */
  position: number;
  total: number;
  /** The most gas that one batch may use. */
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
  gas = BATCH_GAS.base;

  /** Takes as many of the row's cards as fit, and says how many. */
  fill(row: BatchRow, isHolder: boolean, budget: number): number {
    const { recipient, name, level } = row;
    const isNewName = !this.#names.has(name);
    const names = this.#names.size + Number(isNewName);
    const nameBytes = this.#nameBytes + (isNewName ? utf8.encode(name).length : 0);
    if (names + nameBytes > COLLECTION_LIMITS.batchNamesBytes) return 0;

    const balanceGas = isHolder ? BATCH_GAS.holder : BATCH_GAS.newHolder;
    const gas =
      this.gas +
      BATCH_GAS.row +
      (this.#recipients.has(recipient) ? 0 : balanceGas) +
      (namesGas(names, nameBytes) - namesGas(this.#names.size, this.#nameBytes));
    const quantity = Math.min(row.quantity, Math.floor((budget - gas) / BATCH_GAS.card));
    if (quantity < 1) return 0;

    this.rows.push({ recipient, name, level, quantity });
    this.#recipients.add(recipient);
    this.#names.add(name);
    this.#nameBytes = nameBytes;
    this.gas = gas + quantity * BATCH_GAS.card;
    return quantity;
  }
}

/** Cuts what is due into full batches, in order. A large quantity is split between them. */
export function planBatches(request: BatchRequest): Batch[] {
  const { due, total, budget } = request;
  const holders = new Set(request.holders);
  const batches: Batch[] = [];
  let draft = new Draft();
  let position = request.position;
  let reached = position;

  const close = (end: number): void => {
    const { rows, gas } = draft;
    if (rows.length === 0) throw new UserError("This chain's gas limit is too low for one card.");
    batches.push({ position, skipped: end - position - countCards(rows), rows, gas });
    draft = new Draft();
    position = end;
  };

  for (const row of due) {
    for (let quantity = row.quantity; quantity > 0;) {
      const taken = draft.fill({ ...row, quantity }, holders.has(row.recipient), budget);
      if (taken === 0) {
        close(reached);
        continue;
      }
      holders.add(row.recipient);
      quantity -= taken;
      reached = row.end - quantity;
    }
  }
  if (due.length > 0) close(total);
  return batches;
}
