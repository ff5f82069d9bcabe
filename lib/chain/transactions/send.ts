import {
  type Address,
  type Chain,
  isAddressEqual,
  type PublicClient,
  type WalletClient,
} from "viem";
import { UserError } from "#lib/base/user-error.ts";
import type { Call } from "./plan.ts";
import { simulate } from "./quote.ts";
import { fingerprintOf, type SentTransaction } from "./watch.ts";

/** What one prompt in the wallet set going. */
export type Sent = { calls: number } & ({ transaction: SentTransaction } | { bundleId: string });

export interface Sender {
  client: PublicClient;
  wallet: WalletClient;
  chain: Chain;
  account: Address;
}

/** The wallet is asked itself: its events can come late, and it may have changed between steps. */
async function checkWallet({ wallet, chain, account }: Sender): Promise<void> {
  const [[current], chainId] = await Promise.all([wallet.getAddresses(), wallet.getChainId()]);
  if (chainId !== chain.id) {
    throw new UserError(`Your wallet is no longer on ${chain.name}. Switch back and try again.`);
  }
  if (!current || !isAddressEqual(current, account)) {
    throw new UserError("The account in your wallet has changed. Switch back and try again.");
  }
}

/** Simulates the first call, then asks the wallet to send them all for one prompt. */
export async function sendCalls(sender: Sender, first: Call, others: Call[]): Promise<Sent> {
  const { client, wallet, chain, account } = sender;
  const [gas, nonce, head] = await Promise.all([
    simulate(client, account, first),
    client.getTransactionCount({ address: account, blockTag: "pending" }),
    client.getBlockNumber({ cacheTime: 0 }),
  ]);
  await checkWallet(sender);

  if (others.length > 0) {
    const calls = [first, ...others].map(({ to, data, value }) => ({ to, data, value }));
    const { id } = await wallet.sendCalls({ account, chain, calls });
    return { calls: calls.length, bundleId: id };
  }

  const { to, data, value } = first;
  const hash = await wallet.sendTransaction({ account, chain, to, data, value, gas });
  const transaction = {
    hash,
    from: account,
    fingerprint: fingerprintOf(to, data),
    nonce,
    isNonceKnown: false,
    sinceBlock: Number(head),
  };
  return { calls: 1, transaction };
}
