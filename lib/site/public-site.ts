import type { Chain } from "viem";
import { chainById } from "#lib/chain/chains.ts";
import type { Deployment, SiteSettings } from "./settings.ts";

/** All that a browser is told about the site. */
export interface PublicSite {
  deployment: Deployment;
  /** Its RPC URLs are the ones to give a wallet that doesn't know the chain. */
  chain: Chain;
  isLocalChain: boolean;
  publicRpcUrl?: string;
  walletConnectId?: string;
  resolvesEns: boolean;
}

export function toPublicSite(settings: SiteSettings): PublicSite {
  const { deployment, isLocalChain, publicRpcUrl, walletConnectId } = settings;
  const { id, name, nativeCurrency, blockExplorers, rpcUrls } = chainById(deployment.chainId);
  // The local chain's URL is the only server-side one that is known to hold no secret.
  const walletRpcUrl = publicRpcUrl ?? (isLocalChain ? settings.rpcUrl : undefined);
  const http = walletRpcUrl ? [walletRpcUrl] : rpcUrls.default.http;
  return {
    deployment,
    chain: { id, name, nativeCurrency, blockExplorers, rpcUrls: { default: { http } } },
    isLocalChain,
    publicRpcUrl,
    walletConnectId,
    resolvesEns: settings.ensRpcUrl !== undefined,
  };
}
