import type { Hash, TransactionReceipt } from "viem";
import type { Call } from "../transactions/plan.ts";
import { isAffordable, type Quote } from "../transactions/quote.ts";

/** What the review says of the cost. */
export interface Terms extends Quote {
  /** Who pays the network fee, if not the account: "the signer who carries it out". */
  feePaidBy?: string;
}

/** What one prompt set going. With its ticket it is plain JSON, so that it outlives the page. */
export interface Sent {
  /** How many calls it holds. */
  calls: number;
  /** Of a transaction on the chain, if that is known already. */
  hash?: Hash;
  /**
   * For what is out of this person's hands: "Waiting for other signers." It is then followed
   * across a closed tab, and doesn't hold up their other transactions.
   */
  waitingFor?: string;
}

export interface Following<Ticket> {
  /** What was sent. Empty if the page was left and they could not be kept. */
  calls: Call[];
  pollMs: number;
  /** How long a transaction may be missing before it is given up. */
  patienceMs: number;
  signal?: AbortSignal;
  /** Hears what was learnt, for the sake of a reload. */
  onUpdate?: (sent: Sent & Ticket) => void;
}

export interface Result {
  /** Of the transactions that went through. */
  receipts: TransactionReceipt[];
  /** Why not all the calls did. */
  problem?: string;
  /** What the site would not pay for. It needs no further signature, so any wallet can send it. */
  unpaid?: Call;
  wasSpedUp?: boolean;
}

/** All that the transaction flow knows about a kind of account. */
export interface Sender<Ticket = object> {
  /** Shown while `send` waits for the person: "Confirm it in your wallet." */
  prompt: string;
  /** Throws what the first call would revert with. */
  quote(calls: Call[]): Promise<Terms>;
  /** Sends as many calls, from the first on, as one prompt takes. */
  send(calls: Calls): Promise<Sent & Ticket>;
  /** Waits for the end, through outages. It may be called on a later visit. */
  follow(sent: Sent & Ticket, following: Following<Ticket>): Promise<Result>;
}

export type Calls = [Call, ...Call[]];

export function canPay(terms: Terms): boolean {
  return terms.feePaidBy ? terms.balance >= terms.value : isAffordable(terms);
}
