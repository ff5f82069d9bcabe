import type { Address } from "viem";
import { chainClient } from "../client.ts";
import { currentSite } from "#components/site/site-context.tsx";
import { walletActions } from "../wallet/wallet-store.ts";
import { contractSender, isContractAccount } from "#lib/chain/senders/contract-sender.ts";
import { keySender } from "#lib/chain/senders/key-sender.ts";
import type { Sender } from "#lib/chain/senders/sender.ts";
import type { Connection } from "#lib/chain/senders/wallet.ts";
import type { AccountKind } from "./run.ts";

function connectionOf(account: Address): Connection {
  const wallet = async () => walletActions().client();
  return { client: chainClient(), chain: currentSite().chain, account, wallet };
}

const SENDERS: Record<AccountKind, (account: Address) => Promise<Sender>> = {
  key: async (account) => keySender(connectionOf(account)),
  contract: async (account) => contractSender(connectionOf(account)),
};

/** Of the account that is connected. */
export async function kindOf(account: Address): Promise<AccountKind> {
  return (await isContractAccount(connectionOf(account))) ? "contract" : "key";
}

export function openSender(kind: AccountKind, account: Address): Promise<Sender> {
  return SENDERS[kind](account);
}
