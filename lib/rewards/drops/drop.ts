import type { Address, Hex } from "viem";

/** In the order of the contract's `DropKind`. */
export const DROP_KINDS = ["open", "allowlist", "links", "holders"] as const;
export type DropKind = (typeof DROP_KINDS)[number];

/** The `closesAt` of a drop that has no end. */
export const NEVER = 2 ** 40 - 1;
/** The largest total, and the limit per wallet of a drop that has none. */
export const UNLIMITED = 2 ** 32 - 1;

/** All that tells one drop from every other. Proofs and signatures are tied to it. */
export interface DropRef {
  chainId: number;
  /** Where CardDrops is. */
  contract: Address;
  collection: Address;
  id: number;
}

export interface Currency {
  /** An ERC-20 token, or undefined for the chain's coin. */
  token: Address | undefined;
  symbol: string;
  decimals: number;
}

export interface DropTerms {
  kind: DropKind;
  name: string;
  /** The window's first second, and the first one after it. */
  opensAt: number;
  closesAt: number;
  total: number;
  perWallet: number;
  /** Seconds for which a card must have been held, in a holders' drop. Else 0. */
  heldFor: number;
  /** Of one card, in the currency's smallest unit. */
  price: bigint;
  currency: Currency;
  payout: Address;
}

export interface Drop extends DropRef, DropTerms {
  claimed: number;
  isClosed: boolean;
  listRoot: Hex;
  listSize: number;
  /** How many of the list's entries are on chain. */
  published: number;
  /** Whether the account that created the drop still owns the collection. */
  isIssuerOwner: boolean;
  hasMinterRole: boolean;
  /** How many more cards the collection's cap allows, if it has one. */
  roomUnderCap: number | undefined;
}

export const DROP_STATES = [
  "closed",
  "sold-out",
  "ended",
  "capped",
  "owner-changed",
  "role-withdrawn",
  "publishing",
  "upcoming",
  "open",
] as const;
export type DropState = (typeof DROP_STATES)[number];

export const DROP_STATE_LABELS: Record<DropState, string> = {
  open: "Open",
  upcoming: "Not open yet",
  publishing: "List incomplete",
  "role-withdrawn": "Paused",
  "owner-changed": "Stopped",
  capped: "Cap reached",
  ended: "Ended",
  "sold-out": "All claimed",
  closed: "Closed",
};

/** Where several apply, the most lasting one. */
export function dropState(drop: Drop, now: number): DropState {
  if (drop.isClosed) return "closed";
  if (drop.claimed === drop.total) return "sold-out";
  if (now >= drop.closesAt) return "ended";
  if (drop.roomUnderCap === 0) return "capped";
  if (!drop.isIssuerOwner) return "owner-changed";
  if (!drop.hasMinterRole) return "role-withdrawn";
  if (drop.published < drop.listSize) return "publishing";
  return now < drop.opensAt ? "upcoming" : "open";
}

/** Whether nothing can ever open the drop again. */
export function isOver(state: DropState): boolean {
  return state === "closed" || state === "sold-out" || state === "ended" || state === "capped";
}

/** The first arguments of the contract's functions. */
export function dropArgs({ collection, id }: DropRef): readonly [Address, bigint] {
  return [collection, BigInt(id)];
}
