import { COLLECTION_LIMITS } from "#lib/base/limits.ts";

/**
 * How the parts of a `mintBatch` weigh against each other: their gas on Ethereum before Amsterdam,
 * fitted to receipts. Weights cut a sheet into even batches, of which there may be thousands, too
 * many to try. How heavy a batch may be, and what it costs, is asked of the chain.
 */
export const BATCH_WEIGHT = {
  /** The transaction, the job's and the collection's counters, and the event. */
  base: 125_000,
  card: 25_300,
  /** A row's call data and checks. */
  row: 1_250,
  /** A recipient's balance, the first time that a batch touches it. */
  newHolder: 21_750,
  holder: 4_650,
};

/** Up to this many names are stored one by one, and more on a page of contract code. */
const FEW_NAMES = 3;
const SINGLE_NAME = 27_000;
const SINGLE_NAME_BYTE = 800;
const PAGE = 82_000;
const PAGED_NAME = 2_000;
const PAGED_NAME_BYTE = 228;

/** For a batch's distinct names, which take `bytes` together. */
export function namesWeight(count: number, bytes: number): number {
  return count <= FEW_NAMES
    ? count * SINGLE_NAME + bytes * SINGLE_NAME_BYTE
    : PAGE + count * PAGED_NAME + bytes * PAGED_NAME_BYTE;
}

/** Room for a batch of any one card. */
export const ONE_CARD_WEIGHT =
  BATCH_WEIGHT.base +
  BATCH_WEIGHT.card +
  BATCH_WEIGHT.row +
  BATCH_WEIGHT.newHolder +
  namesWeight(1, COLLECTION_LIMITS.nameBytes);
