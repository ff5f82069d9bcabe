import type { PublicClient } from "viem";
import { classifyError, type FailureKind } from "#lib/chain/errors/classify.ts";
import { findGasLimit } from "#lib/chain/transactions/estimate.ts";
import type { Unmined } from "./ledger.ts";
import { type Bid, capped, type Market, outbid, readDataFee } from "./market.ts";
import type { Draft, Purse } from "./purse.ts";

interface Parts {
  client: PublicClient;
  chainId: number;
  purse: Purse;
}

/** A transaction that only uses up its nonce. */
export async function draftBlank(parts: Parts, nonce: number, bid: Bid): Promise<Draft> {
  const { client, chainId, purse } = parts;
  const call = { to: purse.address, data: "0x" } as const;
  const gas = await findGasLimit(client, { ...call, account: purse.address });
  const dataFee = await readDataFee(client, chainId, call.data);
  return { nonce, call, gas, bid: capped(bid, purse.ceiling), dataFee };
}

/** Asked of the latest block: in the pending one, the transaction would be in its own way. */
async function wouldRevert({ client, purse }: Parts, { call }: Unmined): Promise<boolean> {
  try {
    await client.call({ ...call, account: purse.address, blockTag: "latest" });
    return false;
  } catch (error) {
    if (classifyError(error) === "reverted") return true;
    throw error;
  }
}

/** What to send in place of a transaction that is overdue. Undefined if nothing would do better. */
export async function draftReplacement(
  parts: Parts,
  old: Unmined,
  { market, refusal }: { market: Market; refusal?: FailureKind },
): Promise<Draft | undefined> {
  const bid = outbid(old.bid, market.bid);
  const isHopeless =
    refusal === "too-large" || refusal === "funds" || (await wouldRevert(parts, old));
  if (isHopeless && old.call.data !== "0x") return draftBlank(parts, old.nonce, bid);

  // On a chain that has stalled, no price helps, and each raise would be paid in the end.
  const isGenerous = old.bid.price >= 2n * market.bid.price;
  if (isHopeless || isGenerous) return undefined;
  const within = capped(bid, parts.purse.ceiling);
  const isRaise = within.price >= outbid(old.bid, old.bid).price;
  return isRaise ? { ...old, bid: within } : undefined;
}
