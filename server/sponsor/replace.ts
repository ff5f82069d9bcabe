import type { PublicClient } from "viem";
import { classifyError, type FailureKind } from "#lib/chain/errors/classify.ts";
import { findGasLimit } from "#lib/chain/transactions/estimate.ts";
import type { Unmined } from "./ledger.ts";
import { type Bid, capped, type Market, outbid, readDataFee } from "./market.ts";
import type { Draft, Purse } from "./purse.ts";

export const MAX_REFUSALS = 3;

interface Parts {
  client: PublicClient;
  chainId: number;
  purse: Purse;
}

interface Circumstances {
  market: Market;
  /** How the node has answered the latest sends. */
  refusals: FailureKind[];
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

/** Nodes word their refusals freely, and "already known" is one. So the node is asked what it has. */
async function isTurnedAway(
  { client }: Parts,
  { versions }: Unmined,
  refusals: FailureKind[],
): Promise<boolean> {
  const last = refusals.at(-1);
  if (last === "too-large" || last === "funds") return true;
  // A chain with no pool refuses all that waits behind another.
  if (refusals.length < MAX_REFUSALS || refusals.includes("nonce")) return false;
  for (const { hash } of versions) {
    if (await client.request({ method: "eth_getTransactionByHash", params: [hash] })) return false;
  }
  return true;
}

/** What to send in place of a transaction that is overdue. Undefined if nothing would do better. */
export async function draftReplacement(
  parts: Parts,
  old: Unmined,
  { market, refusals }: Circumstances,
): Promise<Draft | undefined> {
  const bid = outbid(old.bid, market.bid);
  const isHopeless = (await isTurnedAway(parts, old, refusals)) || (await wouldRevert(parts, old));
  if (isHopeless && old.call.data !== "0x") return draftBlank(parts, old.nonce, bid);

  // On a chain that has stalled, no price helps, and each raise would be paid in the end.
  const isGenerous = old.bid.price >= 2n * market.bid.price;
  if (isHopeless || isGenerous) return undefined;
  const within = capped(bid, parts.purse.ceiling);
  const isRaise = within.price >= outbid(old.bid, old.bid).price;
  return isRaise ? { ...old, bid: within } : undefined;
}
