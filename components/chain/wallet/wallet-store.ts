import type { Address, WalletClient } from "viem";
import { createStore } from "#components/base/store.ts";

export interface WalletActions {
  client: () => Promise<WalletClient>;
  /** Asks the wallet to switch to the site's chain, and to add it if need be. */
  switchChain: () => Promise<unknown>;
  disconnect: () => Promise<void>;
}

export interface WalletState {
  address?: Address;
  chainId?: number;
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
  address: undefined,
  chainId: undefined,
  actions: undefined,
  isWanted: false,
  isStarting: false,
  isChoosing: false,
};

export const walletStore = createStore(NO_WALLET);

export const useWallet = walletStore.useState;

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
