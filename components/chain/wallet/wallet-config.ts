import { connectorsForWallets, type WalletList } from "@rainbow-me/rainbowkit";
import { injectedWallet, walletConnectWallet } from "@rainbow-me/rainbowkit/wallets";
import { type Config, createConfig } from "wagmi";
import { chainTransport } from "../client.ts";
import type { PublicSite } from "#lib/site/public-site.ts";
import { demoWallets } from "./demo-wallets.ts";
import { walletChain } from "./wallet-chain.ts";

function walletGroups({ chain, isLocalChain, walletConnectId }: PublicSite): WalletList {
  // Wallets that announce themselves (EIP-6963) are added by wagmi. RainbowKit wants at least one.
  const offersInjected = "ethereum" in window || !(isLocalChain || walletConnectId);
  const own = [
    ...(offersInjected ? [injectedWallet] : []),
    ...(walletConnectId ? [walletConnectWallet] : []),
  ];
  return [
    { groupName: "Your wallet", wallets: own },
    { groupName: "For practice", wallets: isLocalChain ? demoWallets(chain) : [] },
  ].filter(({ wallets }) => wallets.length > 0);
}

export function createWalletConfig(site: PublicSite): Config {
  const chain = walletChain();
  return createConfig({
    chains: [chain],
    // A plain node has no Multicall3.
    batch: { multicall: false },
    transports: { [chain.id]: chainTransport() },
    connectors: connectorsForWallets(walletGroups(site), {
      appName: "Keepsake",
      projectId: site.walletConnectId ?? "",
    }),
  });
}
