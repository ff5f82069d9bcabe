import { type Address, encodeFunctionData } from "viem";
import { cardInvitationsAbi as abi } from "#lib/chain/generated/card-invitations.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import type { Place } from "./place.ts";
import { mayYetWork, type Standing } from "./status.ts";

export interface Withdrawal {
  /** For the issuer: "the link of Ann". */
  subject: string;
  /** Whole mailings, at a cost that doesn't grow with their links. */
  signers?: Address[];
  ids?: bigint[];
}

export function canWithdraw({ status }: Pick<Standing, "status">): boolean {
  return mayYetWork(status) && status !== "not activated";
}

export function signersToWithdraw(standings: readonly Standing[]): Address[] {
  return [...new Set(standings.filter(canWithdraw).map(({ signer }) => signer))];
}

export function planWithdrawal(
  { contract, collection }: Place,
  { subject, signers = [], ids = [] }: Withdrawal,
): TransactionPlan {
  const data = encodeFunctionData({
    abi,
    functionName: "withdraw",
    args: [collection, signers, ids],
  });
  return {
    title: `Withdraw ${subject}`,
    action: "Withdraw",
    effects: [
      `Nobody can claim with ${subject} any more.`,
      "Cards that are claimed before this goes through stay with their owners.",
    ],
    warnings: ["A withdrawn link never works again, but it can be replaced by a new one."],
    confirmation: signers.length > 0 ? "withdraw" : undefined,
    calls: [{ to: contract, data }],
    done: `You have withdrawn ${subject}.`,
  };
}
