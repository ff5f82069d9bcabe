"use client";

import "@rainbow-me/rainbowkit/styles.css";
import { RainbowKitProvider, useConnectModal } from "@rainbow-me/rainbowkit";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useAccount, useConfig, WagmiContext } from "wagmi";
import { reconnect } from "wagmi/actions";
import { SignInButton } from "#components/holder/passkeys/sign-in-button.tsx";
import { useSite } from "#components/site/site-context.tsx";
import { useQuietIcons } from "./use-quiet-icons.ts";
import { createActions } from "./wallet-actions.ts";
import { createWalletConfig } from "./wallet-config.ts";
import { WALLET_THEME } from "./wallet-theme.ts";
import { CONNECTED_KEY, setConnection, useWallet, walletStore } from "./wallet-store.ts";

/** Told a chain, wagmi refuses in silence to connect a wallet that fails to add it. */
const ANY_CHAIN = 0;

/** Copies wagmi's connection to the store that the rest of the app reads. */
function useSharedConnection(): void {
  const config = useConfig();
  const { address, chainId, isConnected } = useAccount();
  const { isStarting } = useWallet();

  useEffect(() => {
    walletStore.set({ actions: createActions(config) });
    void reconnect(config).finally(() => walletStore.set({ isStarting: false }));
  }, [config]);

  useEffect(() => {
    setConnection(isConnected && address ? { address, chainId } : undefined);
    if (isConnected) localStorage.setItem(CONNECTED_KEY, "yes");
    else if (!isStarting) localStorage.removeItem(CONNECTED_KEY);
  }, [address, chainId, isConnected, isStarting]);
}

/** Opens RainbowKit's dialog when the store asks for it, and tells the store when it has closed. */
function useChooser(): void {
  const { isConnected, chain } = useAccount();
  const isOnOtherChain = isConnected && chain === undefined;
  const { isChoosing, isStarting, actions } = useWallet();
  const { openConnectModal, connectModalOpen } = useConnectModal();
  const hasOpened = useRef(false);

  useEffect(() => {
    if (!isChoosing || isStarting) return;
    if (connectModalOpen) {
      hasOpened.current = true;
    } else if (hasOpened.current || isConnected) {
      hasOpened.current = false;
      walletStore.set({ isChoosing: false });
      // If this fails the wallet stays connected, and a review asks again and says why.
      if (isOnOtherChain) void actions?.switchChain().catch(() => undefined);
    } else {
      openConnectModal?.();
    }
  }, [
    actions,
    connectModalOpen,
    isChoosing,
    isConnected,
    isOnOtherChain,
    isStarting,
    openConnectModal,
  ]);
}

/** RainbowKit has no other way to close its dialog. */
function closeChooser(): void {
  document.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape" }));
}

/** The foot of RainbowKit's dialog is the one place in it that an app can fill. */
const WITH_PASSKEYS = { disclaimer: () => <SignInButton onDone={closeChooser} /> };

function WalletBridge(): ReactNode {
  useSharedConnection();
  useChooser();
  useQuietIcons(useWallet().isChoosing);
  return null;
}

/**
 * wagmi and RainbowKit, mounted beside the page and not around it. `WagmiProvider` would reconnect,
 * or forget the connection, each time it renders.
 */
export function WalletIsland(): ReactNode {
  const site = useSite();
  const [config] = useState(() => createWalletConfig(site));
  const offersPasskeys = !useWallet().member && site.deployment.accountFactory !== undefined;
  return (
    <WagmiContext value={config}>
      <RainbowKitProvider
        appInfo={offersPasskeys ? WITH_PASSKEYS : undefined}
        initialChain={ANY_CHAIN}
        modalSize="compact"
        locale="en-US"
        theme={WALLET_THEME}
      >
        <WalletBridge />
      </RainbowKitProvider>
    </WagmiContext>
  );
}
