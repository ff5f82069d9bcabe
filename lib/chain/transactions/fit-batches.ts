import type { Address, PublicClient } from "viem";
import { inChunks } from "#lib/base/in-chunks.ts";
import { classifyError } from "../errors/classify.ts";
import { estimate, mayBeTooLarge } from "./estimate.ts";
import { readBatchBudget, type Trial } from "./limits.ts";

/** Leaves a little for state that changes before a transaction is mined. */
const SHARE_OF_BUDGET = 0.98;

export interface Fitted<Item> {
  items: Item[];
  /** Unknown if the account is too poor for the node to try it. */
  gas?: bigint;
}

export interface Fitting<Item> {
  account?: Address;
  callFor: (items: Item[]) => Trial;
  /** The error to throw for an item that the chain refuses; `cause` itself unless given. */
  explain?: (item: Item, cause: unknown) => Error | Promise<Error>;
}

/** For batches that don't depend on each other: tries each, and splits those that are too large. */
export async function fitBatches<Item>(
  client: PublicClient,
  batches: Item[][],
  { account, callFor, explain }: Fitting<Item>,
): Promise<Fitted<Item>[]> {
  if (batches.length === 0) return [];
  const budget = (await readBatchBudget(client)) * SHARE_OF_BUDGET;

  async function fitEach(parts: Item[][]): Promise<Fitted<Item>[]> {
    const fitted: Fitted<Item>[] = [];
    for (const part of parts) fitted.push(...(await fit(part)));
    return fitted;
  }

  async function fit(items: Item[]): Promise<Fitted<Item>[]> {
    const [first] = items;
    if (first === undefined) return [];
    const split = (ways: number): Promise<Fitted<Item>[]> =>
      fitEach(inChunks(items, Math.ceil(items.length / ways)));

    let gas: bigint;
    try {
      gas = await estimate(client, { ...callFor(items), account });
    } catch (error) {
      const kind = classifyError(error);
      // The review says what the account lacks.
      if (kind === "funds") return [{ items }];
      if (kind === "unreachable") throw error;
      if (items.length === 1) throw (await explain?.(first, error)) ?? error;
      // Halving finds the item at fault, or else parts that are small enough.
      const halves = await split(2);
      if (kind === "unknown" || mayBeTooLarge(error)) return halves;
      throw error;
    }
    const fits = gas <= budget || items.length === 1;
    return fits ? [{ items, gas }] : split(Math.ceil(Number(gas) / budget));
  }

  return fitEach(batches);
}

/**
 * For batches that can be tried only in their turn: finds how large the first may be, up to `most`,
 * and what it then needs. Size is in any unit that gas grows with. One that is `least` stays whole.
 */
export async function fitFirstBatch(
  client: PublicClient,
  { most, least = 1, budget }: { most: number; least?: number; budget: number },
  trialOf: (size: number) => Trial,
): Promise<{ size: number; gas: number }> {
  for (let size = most; ;) {
    const gas = await estimate(client, trialOf(size)).then(Number, (error: unknown) => {
      if (size <= least || !mayBeTooLarge(error)) throw error;
    });
    if (gas !== undefined && (gas <= budget || size <= least)) return { size, gas };
    const share = gas === undefined ? 1 / 2 : (budget / gas) * SHARE_OF_BUDGET;
    size = Math.max(least, Math.floor(size * share));
  }
}
