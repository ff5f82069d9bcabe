import type { Address, Hash, Hex } from "viem";
import { UserError } from "#lib/base/user-error.ts";

/** A call that does the same whoever sends it, such as a link's claim or a signed operation. */
export interface SponsoredCall {
  to: Address;
  data: Hex;
}

/** Why the fee payer pays for nobody just now. */
export type Outage = "off" | "over-budget" | "no-coin" | "fees-high";

/** Amounts are in the chain's smallest unit. */
export type SponsorStatus =
  | { state: "off" }
  | {
      state: "ready" | Exclude<Outage, "off">;
      address: Address;
      balance: string;
      /** In the last 24 hours, with the most that what is under way could cost. */
      spent: string;
      /** Null on a local chain that was given none. */
      budget: string | null;
      paysOpenDrops: boolean;
    };

/** `dropped` never ran, and may be asked for again. `failed` was mined, and did nothing. */
export interface Payment {
  id: Hash;
  state: "waiting" | "done" | "failed" | "dropped";
  hash?: Hash;
}

/** For members, who need to know nothing of gas. */
export const REFUSALS = {
  off: "This site doesn't pay its members' fees at the moment.",
  "over-budget": "This site has paid all the fees that it can for today. Try again tomorrow.",
  "no-coin": "This site has run out of money for fees. Tell whoever runs it, and try again later.",
  "fees-high": "Fees are higher just now than this site pays. Try again later.",
  allowance:
    "This site has paid for all that it allows one member or card in a day. Try again tomorrow.",
  "not-covered": "This site doesn't pay the fee for that.",
  "too-large": "That is more than this site pays for in one go. Try it with fewer cards.",
  unwell: "This site can't check that just now. Try again later.",
  busy: "An earlier request is still on its way. Wait a moment, and try again.",
  reverted: "That wouldn't go through.",
} as const;

export class SponsorRefusal extends UserError {
  override name = "SponsorRefusal";
  readonly reason: keyof typeof REFUSALS;

  constructor(reason: SponsorRefusal["reason"], message: string = REFUSALS[reason]) {
    super(message);
    this.reason = reason;
  }

  /** Whether the call would go through if somebody else paid for it. */
  get isAboutPaying(): boolean {
    return this.reason !== "busy" && this.reason !== "reverted";
  }
}

/** The one refusal that passes by itself, so that the same request is worth repeating. */
export function isBusy(error: unknown): boolean {
  return error instanceof SponsorRefusal && error.reason === "busy";
}

export const SPONSOR_PATH = "/api/sponsor";
