import { mayBeTooLarge } from "./estimate.ts";
import type { Call } from "./plan.ts";

/** The call for some of a batch's items, which begin `offset` into the batch. */
export type CallFor<Item> = (items: Item[], offset: number) => Call;

/** One call for all the items, which can be halved down to one. `gas` is shared out with them. */
export function batchCall<Item>(items: Item[], callFor: CallFor<Item>, gas?: bigint): Call {
  const part = (from: number, to: number): Call => {
    const middle = Math.ceil((from + to) / 2);
    return {
      ...callFor(items.slice(from, to), from),
      gas: gas && (gas * BigInt(to - from)) / BigInt(items.length),
      halve: () => (middle < to ? [part(from, middle), part(middle, to)] : undefined),
    };
  };
  return part(0, items.length);
}

/**
 * What to send instead of `calls`, when trying or sending the first of them threw `error`; undefined
 * if smaller calls wouldn't help. Later batches of its size are halved too, to spare their refusals.
 */
export function halveRefused([refused, ...later]: Call[], error: unknown): Call[] | undefined {
  const halves = mayBeTooLarge(error) ? refused?.halve?.() : undefined;
  if (!halves) return undefined;
  const isLarge = ({ gas = 0n }: Call): boolean => gas > (halves[0].gas ?? 0n);
  return [...halves, ...later.flatMap((call) => (isLarge(call) && call.halve?.()) || call)];
}
