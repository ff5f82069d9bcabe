import {
  type Abi,
  type Address,
  type ContractFunctionArgs,
  type ContractFunctionName,
  decodeFunctionData,
  encodeFunctionData,
  type Hex,
  type PublicClient,
} from "viem";
import type { Deployment } from "#lib/site/settings.ts";
import type { Subject } from "./allowances.ts";

/** What a rule makes of a call that it allows. */
export interface Charge {
  /** It must be one that the operator named. */
  collection?: Address;
  /** Whose daily allowances the call uses. Each has one request under way at a time. */
  subjects?: Subject[];
  /** These are not charged, but must have no request under way either. */
  waitsFor?: Subject[];
  /** How many cards it mints. With those among its subjects, they decide its bound on gas. */
  size?: number;
  /** In the packs that it opens or reveals. Both steps go by this, so none is paid for only halfway. */
  cardsInPacks?: number;
  /** For what any account could do for ever at no cost of its own: a card that it owns is charged. */
  needsCard?: boolean;
  /** What is charged instead if it owns none. Without this, it is refused. */
  withoutCard?: Subject;
  /** It keeps a draw from expiring, so the budget's reserve may pay for it. This is then charged too. */
  partOfReserve?: Subject;
}

export interface Context {
  client: PublicClient;
  deployment: Deployment;
  paysOpenDrops: boolean;
  /** The contract that is called. */
  to: Address;
  /** The member's account that makes the call. Undefined if the fee payer is to make it itself. */
  account?: Address;
}

/** Undefined if the call is not one that this rule allows. It may also throw a `SponsorRefusal`. */
export type Rule = (data: Hex, context: Context) => Promise<Charge | undefined>;

type Write = "nonpayable" | "payable";
type Verdict = Charge | false | undefined;

/** The arguments of a call to this function, if the data is exactly their encoding. */
export function argumentsOf<const abi extends Abi, Name extends ContractFunctionName<abi, Write>>(
  abi: abi,
  name: Name,
  data: Hex,
): ContractFunctionArgs<abi, Write, Name> | undefined {
  try {
    const { functionName, args = [] } = decodeFunctionData({ abi: abi as Abi, data });
    if (functionName !== name) return undefined;
    const isExact = encodeFunctionData({ abi: abi as Abi, functionName, args }) === data;
    return isExact ? (args as ContractFunctionArgs<abi, Write, Name>) : undefined;
  } catch {
    return undefined;
  }
}

/** Allows calls of one function. `judge` must check `to`, or name it as the charge's collection. */
export function rule<const abi extends Abi, Name extends ContractFunctionName<abi, Write>>(
  abi: abi,
  name: Name,
  judge: (
    args: ContractFunctionArgs<abi, Write, Name>,
    context: Context,
  ) => Verdict | Promise<Verdict>,
): Rule {
  return async (data, context) => {
    const args = argumentsOf(abi, name, data);
    return (args && (await judge(args, context))) || undefined;
  };
}
