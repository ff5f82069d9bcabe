import type { Hash, WalletClient } from "viem";
import { pause } from "#lib/base/pause.ts";
import type { Call } from "./plan.ts";
import { TRANSACTION_GAS_CAP } from "./quote.ts";

/** How a wallet runs several calls for one prompt (EIP-5792), if it does. */
export type Bundling = "none" | "one-transaction" | "one-by-one";

/** MetaMask's limit, and as much as a person can review in one prompt. */
const MAX_CALLS = 10;
/** For a call that can't be estimated before the earlier ones are mined. */
const UNPRICED_GAS = 1_000_000n;

export async function readBundling(wallet: WalletClient, chainId: number): Promise<Bundling> {
  const capabilities = await wallet.getCapabilities({ chainId }).catch(() => undefined);
  const status = capabilities?.atomic?.status;
  // "ready" means that the wallet would first ask to turn the account into a smart one.
  if (status === "supported") return "one-transaction";
  return status === "unsupported" ? "one-by-one" : "none";
}

/** The calls, from the first on, that go into the next prompt. */
export function nextBundle(calls: Call[], bundling: Bundling): Call[] {
  if (bundling === "none") return calls.slice(0, 1);
  let gas = 0n;
  return calls.slice(0, MAX_CALLS).filter((call, position) => {
    gas += call.gas ?? UNPRICED_GAS;
    return position === 0 || bundling === "one-by-one" || gas <= TRANSACTION_GAS_CAP;
  });
}

export interface BundleFate {
  isComplete: boolean;
  /** The transactions that went through. */
  hashes: Hash[];
}

/** Only the wallet knows what became of a bundle. */
export async function watchBundle(
  wallet: () => Promise<WalletClient>,
  id: string,
  { pollMs, patienceMs, signal }: { pollMs: number; patienceMs: number; signal?: AbortSignal },
): Promise<BundleFate> {
  let answeredAt = performance.now();
  for (;;) {
    try {
      const { status, receipts = [] } = await (await wallet()).getCallsStatus({ id });
      answeredAt = performance.now();
      if (status !== "pending") {
        const mined = receipts.filter((receipt) => receipt.status === "success");
        return {
          isComplete: status === "success" && mined.length === receipts.length,
          hashes: [...new Set(mined.map((receipt) => receipt.transactionHash))],
        };
      }
    } catch (error) {
      // After a reload, the wallet takes a moment to come back.
      if (performance.now() - answeredAt > patienceMs) throw error;
    }
    await pause(pollMs, signal);
  }
}
