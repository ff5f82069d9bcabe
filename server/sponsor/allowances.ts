import type { Address } from "viem";

/** How many requests are paid for in 24 hours, for each of these. A link needs a second only if one fails. */
export const ALLOWANCES = {
  account: 25,
  card: 10,
  pack: 100,
  link: 3,
  draws: 25,
  reserve: 25,
} as const;

export const MAX_CARDS = 100;

/** Whatever the count, a subject is paid for no more once it has cost this part of the budget, or of the reserve. */
const BUDGET_SHARES = 5n;

/** The last such part of the budget goes only to keeping draws from expiring. */
const RESERVE_SHARES = 20n;

export type Subject = `${keyof typeof ALLOWANCES}:${string}`;

export const account = (address: Address): Subject => `account:${address}`;
export const card = (collection: Address, id: bigint | string): Subject =>
  `card:${collection}:${id}`;
/** Packs can't be told apart, so all of a kind share one allowance for being sent. */
export const pack = (collection: Address, id: bigint): Subject => `pack:${collection}:${id}`;
/** Accounts cost nothing to make, so all that have no card share one for revoking packs' operators. */
export const revocations = (collection: Address): Subject => `pack:${collection}:revocations`;
/** Apart from the opener's account, whose allowance may run out between opening and revealing. */
export const draws = (opener: Address): Subject => `draws:${opener}`;
/** Each use has a part of its own, or a nudge could leave nothing for the fix that it is for. */
export const reserve = (opener: Address, use: "fixes" | "nudges"): Subject =>
  `reserve:${opener}:${use}`;
/** Anything that is good for one use, named by what tells it from all others. */
export const link = (...name: (string | bigint)[]): Subject => `link:${name.join(":")}`;

export const kindOf = (subject: Subject): keyof typeof ALLOWANCES =>
  subject.split(":")[0] as keyof typeof ALLOWANCES;

export function total(payments: { cost: bigint }[]): bigint {
  return payments.reduce((sum, { cost }) => sum + cost, 0n);
}

export function isWithinShare(cost: bigint, budget?: bigint): boolean {
  return budget === undefined || cost <= budget / BUDGET_SHARES;
}

export function reserveOf(budget = 0n): bigint {
  return budget / RESERVE_SHARES;
}

/** `paid` is what was paid for the subject in the last 24 hours. */
export function hasAllowance(subject: Subject, paid: { cost: bigint }[], budget?: bigint): boolean {
  const kind = kindOf(subject);
  const whole = kind === "reserve" && budget !== undefined ? reserveOf(budget) : budget;
  return paid.length < ALLOWANCES[kind] && isWithinShare(total(paid), whole);
}
