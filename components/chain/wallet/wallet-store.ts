import type { Address, WalletClient } from "viem";
import { createStore } from "#components/base/store.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import type { Passkey } from "#lib/holder/passkeys/account.ts";

export interface WalletActions {
  client: () => Promise<WalletClient>;
  /** Asks the wallet to switch to the site's chain, and to add it if need be. */
  switchChain: () => Promise<unknown>;
  disconnect: () => Promise<void>;
}

interface Connection {
  address: Address;
  chainId?: number;
}

/** A member's account, opened with a passkey or by a wallet that it has added. */
type Member = { account: Address } & (
  | { passkey: Passkey; chainId: number; wallet?: never; wrap?: never }
  | { passkey?: never; wallet: Address; wrap: (call: Call) => Call }
);

export interface WalletState {
  /** The account that acts: the member's if there is one, or else the wallet's. */
  address?: Address;
  chainId?: number;
  /** The wallet's own account. Beneath a member's, it only pays. */
  connection?: Connection;
  member?: Member;
  /** The wallet code is fetched only for a visitor who asks for it, or has connected before. */
  isWanted: boolean;
  /** The wallet code is being fetched, or an earlier connection restored. */
  isStarting: boolean;
  /** RainbowKit's dialog is open, or about to be. */
  isChoosing: boolean;
  /** The wallet code failed to load, or threw. Connecting starts it afresh. */
  hasCrashed?: boolean;
  actions?: WalletActions;
}

/** Set while a wallet is connected, so that the next visit knows to restore it. */
export const CONNECTED_KEY = "keepsake.connected";

const NO_WALLET: WalletState = {
  actions: undefined,
  isWanted: false,
  isStarting: false,
  isChoosing: false,
};

export const walletStore = createStore(NO_WALLET);

export const useWallet = walletStore.useState;

function setAccounts(connection: Connection | undefined, wanted: Member | undefined): void {
  const member = wanted?.passkey || wanted?.wallet === connection?.address ? wanted : undefined;
  const address = member?.account ?? connection?.address;
  const chainId = member?.passkey ? member.chainId : connection?.chainId;
  walletStore.set({ connection, member, address, chainId });
}

export function setConnection(connection: Connection | undefined): void {
  setAccounts(connection, walletStore.get().member);
}

export function setMember(member: Member | undefined): void {
  setAccounts(walletStore.get().connection, member);
}

export function wasConnected(): boolean {
  try {
    return CONNECTED_KEY in localStorage;
  } catch {
    // A browser that blocks cookies throws at the mere mention of its storage.
    return false;
  }
}

export function startWallet(): void {
  if (walletStore.get().isWanted) return;
  walletStore.set({ isWanted: true, isStarting: true, hasCrashed: false });
}

export function reportWalletCrash(): void {
  setConnection(undefined);
  walletStore.set({ ...NO_WALLET, hasCrashed: true });
}

export function connectWallet(): void {
  startWallet();
  walletStore.set({ isChoosing: true });
}

export function walletActions(): WalletActions {
  const { actions } = walletStore.get();
  if (!actions) throw new Error("No wallet is connected.");
  return actions;
}
