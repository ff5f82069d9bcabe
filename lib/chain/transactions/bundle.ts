import { BundleTooLargeError, type Hash, type PublicClient, size, withTimeout } from "viem";
import { codesOf } from "../errors/classify.ts";
import type { Calls } from "../senders/sender.ts";
import { checkedWallet, type Connection } from "../senders/wallet.ts";
import { estimate } from "./estimate.ts";
import { readBatchBudget } from "./limits.ts";
import type { Call } from "./plan.ts";

/** How a wallet runs several calls for one prompt (EIP-5792), if it does. */
export type Bundling = "none" | "one-transaction" | "one-by-one";

/** MetaMask's limit, and as much as a person can review in one prompt. */
const MAX_CALLS = 10;
/** Nodes pass on no transaction over 128 kB, and the account adds its wrapping and signatures. */
const MAX_BYTES = 120_000;
/** Some wallets never answer a method that they don't know. */
const ANSWER_MS = 5000;
const ALL_CHAINS = 0;

export async function readBundling({ wallet, account, chain }: Connection): Promise<Bundling> {
  // Without a chain id viem gives the whole answer, which includes what holds on all chains.
  const ask = async () => (await wallet()).getCapabilities<undefined>({ account });
  const byChain = await withTimeout(ask, { timeout: ANSWER_MS }).catch(() => undefined);
  const { atomic, atomicBatch } = { ...byChain?.[ALL_CHAINS], ...byChain?.[chain.id] };

  // Safe has used the name from the standard's draft.
  if (atomic?.status === "supported" || atomicBatch?.supported) return "one-transaction";
  // "ready" means that the wallet would first ask to turn the account into a smart one.
  return atomic?.status === "unsupported" ? "one-by-one" : "none";
}

/** The gas for calls within an account's own transaction. Each layer holds back a 64th. */
export async function readRoomInside(client: PublicClient): Promise<bigint> {
  return (BigInt(await readBatchBudget(client)) * 9n) / 10n;
}

/**
 * How many calls fit in one transaction. A call with no gas can't be estimated before the earlier
 * ones have run, so it joins only a bundle that is less than half full, and ends it.
 */
export function countFitting(calls: Call[], gasLimit: bigint): number {
  let [gas, bytes] = [0n, 0];
  for (const [position, call] of calls.entries()) {
    bytes += size(call.data);
    gas += call.gas ?? gasLimit / 2n;
    if (gas > gasLimit || bytes > MAX_BYTES) return Math.max(position, 1);
    if (call.gas === undefined) return position + 1;
  }
  return calls.length;
}

/** The calls, from the first on, that go into the next prompt. */
export async function nextBundle(
  { client, account }: Connection,
  calls: Calls,
  bundling: Bundling,
): Promise<Call[]> {
  const most = calls.slice(0, bundling === "none" ? 1 : MAX_CALLS);
  if (bundling === "one-by-one" || most.length === 1) return most;
  const priced = await Promise.all(
    most.map(async (call) => ({
      ...call,
      gas: call.gas ?? (await estimate(client, { ...call, account }).catch(() => undefined)),
    })),
  );
  return most.slice(0, countFitting(priced, await readRoomInside(client)));
}

export async function sendBundle(
  connection: Connection,
  calls: Call[],
): Promise<{ calls: number; bundleId: string }> {
  const { account, chain } = connection;
  const wallet = await checkedWallet(connection);
  try {
    const bare = calls.map(({ to, data, value }) => ({ to, data, value }));
    const { id } = await wallet.sendCalls({ account, chain, calls: bare });
    return { calls: calls.length, bundleId: id };
  } catch (error) {
    if (calls.length === 1 || !codesOf(error).includes(BundleTooLargeError.code)) throw error;
    return sendBundle(connection, calls.slice(0, Math.ceil(calls.length / 2)));
  }
}

export interface BundleFate {
  kind: "done" | "not-sent" | "failed";
  /** The transactions that went through. */
  hashes: Hash[];
}

/** What the wallet says became of a bundle. Undefined while it is pending. */
export async function askBundleFate(
  { wallet }: Connection,
  id: string,
): Promise<BundleFate | undefined> {
  const { status, statusCode, receipts = [] } = await (await wallet()).getCallsStatus({ id });
  if (status !== "success" && status !== "failure") return undefined;

  const mined = receipts.filter((receipt) => receipt.status === "success");
  // A Safe repeats its one receipt for each call.
  const hashes = [...new Set(mined.map((receipt) => receipt.transactionHash))];
  if (status === "success" && mined.length === receipts.length) return { kind: "done", hashes };
  return { kind: statusCode < 500 && receipts.length === 0 ? "not-sent" : "failed", hashes };
}
