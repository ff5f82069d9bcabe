import type { Address, Hex } from "viem";

/** One transaction, ready to simulate and sign. */
export interface Call {
  to: Address;
  data: Hex;
  value?: bigint;
  /** A gas limit that the caller has worked out; without one the chain estimates it. */
  gas?: bigint;
  /** Names this step when a plan has several: "Cards 1 to 330". */
  label?: string;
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
  /** For what can't be undone: the word that the user must type first. */
  confirmation?: string;
  /** Sent in order, each after the one before has been mined. */
  calls: Call[];
  /** Said once every call is mined: "King was sent." */
  done: string;
}
