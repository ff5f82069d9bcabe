import type { PublicClient } from "viem";
import { TRANSACTION_GAS_CAP } from "#lib/chain/transactions/quote.ts";

/**
 * An upper bound on what `mintBatch` needs, fitted to receipts. The planner can't ask the chain
 * instead: a batch can be simulated only after the one before it, and there may be thousands.
 */
export const BATCH_GAS = {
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
export function namesGas(count: number, bytes: number): number {
  return count <= FEW_NAMES
    ? count * SINGLE_NAME + bytes * SINGLE_NAME_BYTE
    : PAGE + count * PAGED_NAME + bytes * PAGED_NAME_BYTE;
}

/** A collection is a clone, and EIP-150 holds back a 64th of the gas when it calls its code. */
export const GAS_LIMIT_PER_GAS = 64 / 63;

/** A block's limit can drift by a 1,024th in each block while a transaction waits. */
const SHARE_OF_BLOCK = 0.99;

/** The most gas that one transaction may ask for. */
export async function readGasLimit(client: PublicClient): Promise<number> {
  const { gasLimit } = await client.getBlock();
  return Math.min(Math.floor(Number(gasLimit) * SHARE_OF_BLOCK), Number(TRANSACTION_GAS_CAP));
}
