import type { Address, Hex } from "viem";
import type { Sign } from "./signs.ts";

/** One transaction, ready to simulate and sign. */
export interface Call {
  to: Address;
  data: Hex;
  value?: bigint;
  /** What the chain's estimates lead the planner to expect. It prices the plan, and is no limit. */
  gas?: bigint;
  /** Names this step when a plan has several: "Batch 1 (330 cards)". */
  label?: string;
  /** It is free, and does the same whoever sends it, so the site's fee payer may. */
  isSponsorable?: boolean;
  /** For a batch: the same work as two calls, should a node refuse it as too large. */
  halve?: () => [Call, Call] | undefined;
}

/** The most cards that a plan mints, or lets others claim. */
export interface Minting {
  collection: Address;
  cards: number;
}

/** A write, as data: what to tell the user, and what to send once they agree. */
export interface TransactionPlan {
  /** The dialog's heading: "Send King". */
  title: string;
  /** The verb on the button: "Send". */
  action: string;
  /** What will happen, a sentence each. */
  effects: string[];
  warnings?: string[];
  /** Whoever reviews the plan warns if these would take the room that sealed packs need. */
  mints?: Minting;
  /** For what can't be undone: the word that the user must type first. */
  confirmation?: string;
  /** Sent in order, each after the one before has been mined. */
  calls: Call[];
  /** For work that somebody else may deliver first. If the calls fail but these show, all is well. */
  signs?: Sign[];
  /** Said once every call is mined: "King was sent." */
  done: string;
}
