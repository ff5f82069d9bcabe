import { type Address, encodeFunctionData, type PublicClient, zeroAddress } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import { cardPacksAbi as abi } from "#lib/chain/generated/card-packs.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { type Sign, signOfCount } from "#lib/chain/transactions/signs.ts";
import { approvalCalls } from "../drops/claim.ts";
import { formatAmount } from "../drops/describe.ts";
import { readBalance } from "../drops/read-standing.ts";
import { namePacks, type Pack, packsCall, packsReader } from "./pack.ts";
import type { Buyer, Sale } from "./sale.ts";

export interface Purchase {
  pack: Pack;
  sale: Sale;
  account: Address;
}

export async function readBuyer(client: PublicClient, purchase: Purchase): Promise<Buyer> {
  const { pack, sale, account } = purchase;
  const [bought, balance] = await Promise.all([
    packsReader(client, pack).boughtBy([BigInt(pack.id), account]),
    readBalance(client, sale, account),
  ]);
  return { bought: Number(bought), balance };
}

async function signOfTaking(
  client: PublicClient,
  pack: Pack,
  account: Address,
  amount: number,
): Promise<Sign> {
  const boughtBy = { abi, functionName: "boughtBy", args: [BigInt(pack.id), account] } as const;
  const before = await client.readContract({ ...boughtBy, address: pack.contract });
  return signOfCount(pack.contract, encodeFunctionData(boughtBy), before + BigInt(amount));
}

/** The price in the plan is the price in the call, and the contract takes that or nothing. */
export async function planBuy(
  client: PublicClient,
  { pack, sale, account }: Purchase,
  amount: number,
): Promise<TransactionPlan> {
  const { currency } = sale;
  const cost = sale.price * BigInt(amount);
  const price = formatAmount(cost, currency);
  const payment = { currency: currency.token ?? zeroAddress, amount: cost };
  const approvals = await approvalCalls(client, { ...pack, currency }, account, cost);
  const buy = packsCall(pack, "buy", [BigInt(pack.id), BigInt(amount), payment]);
  const [action, done] = cost > 0n ? ["Buy", "bought"] : ["Take", "took"];

  return {
    title: `${action} ${namePacks(pack, amount)}`,
    action,
    effects: [
      `You get ${countOf(amount, "sealed pack")} of ${countOf(pack.cardsPerPack, "card")}.`,
      cost > 0n ? `You pay ${price} to ${sale.payout}.` : "They are free.",
      approvals.length > 0 &&
        `First you let the packs contract take exactly ${price} of the token at ${currency.token}.`,
    ].filter((effect) => effect !== false),
    calls: [...approvals, { ...buy, value: currency.token ? 0n : cost, label: action }],
    signs: cost === 0n ? [await signOfTaking(client, pack, account, amount)] : [],
    done: `You ${done} ${namePacks(pack, amount)}.`,
  };
}
