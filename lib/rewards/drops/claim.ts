import {
  type Address,
  encodeFunctionData,
  erc20Abi,
  type Hex,
  type PublicClient,
  zeroAddress,
} from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { countOf } from "#lib/base/format/count.ts";
import { cardDropsAbi as abi } from "#lib/chain/generated/card-drops.ts";
import type { Call, TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { type Sign, signOfCount } from "#lib/chain/transactions/signs.ts";
import { dropTitle, formatAmount } from "./describe.ts";
import { type Drop, dropArgs } from "./drop.ts";
import { signLinkClaim } from "./links.ts";
import { proveEntry } from "./list-tree.ts";
import type { Visitor } from "./read-standing.ts";

/** For a holders' drop, the first `quantity` of `cards` are used. */
export interface Claim extends Visitor {
  account: Address;
  quantity: number;
}

/** The price in the plan is the price in the call, and the contract takes that or nothing. */
export async function planClaim(
  client: PublicClient,
  drop: Drop,
  claim: Claim,
): Promise<TransactionPlan> {
  const { account, quantity } = claim;
  const { token } = drop.currency;
  const cost = drop.price * BigInt(quantity);
  const approvals = await approvalCalls(client, drop, account, cost);
  const data = await claimData(drop, claim, cost);
  const amount = formatAmount(cost, drop.currency);
  const cards = quantity === 1 ? dropTitle(drop) : `${quantity} × ${dropTitle(drop)}`;
  const isSponsorable = drop.kind === "links" && cost === 0n;

  return {
    title: `Claim ${cards}`,
    action: "Claim",
    effects: [
      `${countOf(quantity, "card")} will be minted to ${account}.`,
      cost > 0n ? `You pay ${amount} to ${drop.payout}.` : "There is no price to pay.",
      ...(approvals.length > 0
        ? [`First you let the drops contract take exactly ${amount} of the token at ${token}.`]
        : []),
    ],
    calls: [
      ...approvals,
      { to: drop.contract, data, value: token ? 0n : cost, label: "Claim", isSponsorable },
    ],
    // Only a free claim goes by way of the fee payer, where others may take it up.
    signs: cost === 0n ? await signsOf(client, drop, claim) : [],
    done: `You claimed ${cards}.`,
  };
}

async function signsOf(
  client: PublicClient,
  drop: Drop,
  { account, quantity, link }: Claim,
): Promise<Sign[]> {
  const claimedBy = { abi, functionName: "claimedBy", args: [...dropArgs(drop), account] } as const;
  const before = await client.readContract({ ...claimedBy, address: drop.contract });
  const claimed = signOfCount(
    drop.contract,
    encodeFunctionData(claimedBy),
    before + BigInt(quantity),
  );
  if (drop.kind !== "links" || typeof link !== "object") return [claimed];

  const args = [...dropArgs(drop), link.address] as const;
  const isUsed = encodeFunctionData({ abi, functionName: "isLinkUsed", args });
  return [claimed, signOfCount(drop.contract, isUsed, 1n)];
}

async function claimData(drop: Drop, claim: Claim, amount: bigint): Promise<Hex> {
  const { account, list = [], link, cards = [] } = claim;
  const quantity = BigInt(claim.quantity);
  const payment = { currency: drop.currency.token ?? zeroAddress, amount };

  switch (drop.kind) {
    case "open": {
      const args = [...dropArgs(drop), quantity, payment] as const;
      return encodeFunctionData({ abi, functionName: "claim", args });
    }
    case "allowlist": {
      const args = [...dropArgs(drop), quantity, proveEntry(drop, list, account), payment] as const;
      return encodeFunctionData({ abi, functionName: "claimWithProof", args });
    }
    case "links": {
      if (typeof link !== "object") throw new UserError("This drop needs a claim link.");
      const signature = await signLinkClaim(drop, link, account);
      const proof = proveEntry(drop, list, link.address);
      const args = [...dropArgs(drop), account, signature, proof, payment] as const;
      return encodeFunctionData({ abi, functionName: "claimWithLink", args });
    }
    case "holders": {
      const tokenIds = cards.slice(0, claim.quantity).map(({ id }) => BigInt(id));
      const args = [...dropArgs(drop), tokenIds, payment] as const;
      return encodeFunctionData({ abi, functionName: "claimWithCards", args });
    }
  }
}

/** What lets the contract take `cost` of a token, if it can't yet. */
export async function approvalCalls(
  client: PublicClient,
  { contract, currency }: Pick<Drop, "contract" | "currency">,
  account: Address,
  cost: bigint,
): Promise<Call[]> {
  const { token } = currency;
  if (!token || cost === 0n) return [];
  const allowance = await client.readContract({
    address: token,
    abi: erc20Abi,
    functionName: "allowance",
    args: [account, contract],
  });
  if (allowance >= cost) return [];

  const approve = (amount: bigint, label: string): Call => ({
    to: token,
    data: encodeFunctionData({ abi: erc20Abi, functionName: "approve", args: [contract, amount] }),
    label,
  });
  const approval = approve(cost, `Approve ${formatAmount(cost, currency)}`);
  // USDT and its like refuse to change an allowance that isn't zero.
  return allowance > 0n ? [approve(0n, "Clear the earlier approval"), approval] : [approval];
}
