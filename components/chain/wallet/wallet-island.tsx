"use client";

import "@rainbow-me/rainbowkit/styles.css";
import { RainbowKitProvider, useConnectModal } from "@rainbow-me/rainbowkit";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { createWalletClient, custom, type EIP1193Provider } from "viem";
import { useAccount, useConfig, WagmiContext } from "wagmi";
import { disconnect, getAccount, getConnections, reconnect, switchChain } from "wagmi/actions";
import { useSite } from "#components/site/site-context.tsx";
import { UserError } from "#lib/base/user-error.ts";
import { useQuietIcons } from "./use-quiet-icons.ts";
import { createWalletConfig } from "./wallet-config.ts";
import { WALLET_THEME } from "./wallet-theme.ts";
import { CONNECTED_KEY, useWallet, walletStore } from "./wallet-store.ts";

/** Copies wagmi's connection to the store that the rest of the app reads. */
function useSharedConnection(): void {
  const config = useConfig();
  const { address, chainId, isConnected } = useAccount();
  const { isStarting } = useWallet();

  useEffect(() => {
    walletStore.set({
      actions: {
        async client() {
          const provider = await getAccount(config).connector?.getProvider();
          if (!provider) throw new UserError("Your wallet has disconnected. Connect it again.");
          // A request that is tried again could open a second prompt.
          const transport = custom(provider as EIP1193Provider, { retryCount: 0 });
          return createWalletClient({ transport });
        },
        switchChain: () => switchChain(config, { chainId: config.chains[0].id }),
        async disconnect() {
          // One wallet can be connected twice, as EIP-6963's and as `window.ethereum`.
          for (const { connector } of getConnections(config))
            await disconnect(config, { connector });
        },
      },
    });
    void reconnect(config).finally(() => walletStore.set({ isStarting: false }));
  }, [config]);

  useEffect(() => {
    walletStore.set(
      isConnected ? { address, chainId } : { address: undefined, chainId: undefined },
    );
    if (isConnected) localStorage.setItem(CONNECTED_KEY, "yes");
    else if (!isStarting) localStorage.removeItem(CONNECTED_KEY);
  }, [address, chainId, isConnected, isStarting]);
}

/** Opens RainbowKit's dialog when the store asks for it, and tells the store when it has closed. */
function useChooser(): void {
  const { isConnected } = useAccount();
  const { isChoosing, isStarting } = useWallet();
  const { openConnectModal, connectModalOpen } = useConnectModal();
  const hasOpened = useRef(false);

  useEffect(() => {
    if (!isChoosing || isStarting) return;
    if (connectModalOpen) {
      hasOpened.current = true;
    } else if (hasOpened.current || isConnected) {
      hasOpened.current = false;
      walletStore.set({ isChoosing: false });
    } else {
      openConnectModal?.();
    }
  }, [connectModalOpen, isChoosing, isConnected, isStarting, openConnectModal]);
}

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
  return (
    <WagmiContext value={config}>
      <RainbowKitProvider modalSize="compact" locale="en-US" theme={WALLET_THEME}>
        <WalletBridge />
      </RainbowKitProvider>
    </WagmiContext>
  );
}
