import type { Address } from "viem";
import { chainClient } from "../client.ts";
import { currentSite } from "#components/site/site-context.tsx";
import { walletActions, walletStore } from "../wallet/wallet-store.ts";
import { contractSender, isContractAccount } from "#lib/chain/senders/contract-sender.ts";
import { keySender } from "#lib/chain/senders/key-sender.ts";
import type { Sender } from "#lib/chain/senders/sender.ts";
import type { Connection } from "#lib/chain/senders/wallet.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { needsSponsor, sponsoredSender } from "#lib/site/sponsor/sponsored-sender.ts";
import type { AccountKind } from "./run.ts";

function connectionOf(account: Address): Connection {
  const wallet = async () => walletActions().client();
  return { client: chainClient(), chain: currentSite().chain, account, wallet };
}

const SENDERS: Record<AccountKind, (account: Address) => Promise<Sender>> = {
  key: async (account) => keySender(connectionOf(account)),
  contract: async (account) => contractSender(connectionOf(account)),
  sponsored: async (account) => sponsoredSender(chainClient(), account),
  passkey: async (account) =>
    (await import("#components/holder/passkeys/browser-passkeys.ts")).senderFor(account),
};

/** Of the account that is connected. */
export async function kindOf(account: Address, calls: Call[]): Promise<AccountKind> {
  if (walletStore.get().member?.passkey?.account === account) return "passkey";
  // If that can't be told, the review says what is in the way.
  if (await needsSponsor(chainClient(), account, calls).catch(() => false)) return "sponsored";
  return (await isContractAccount(connectionOf(account))) ? "contract" : "key";
}

export function openSender(kind: AccountKind, account: Address): Promise<Sender> {
  return SENDERS[kind](account);
}
