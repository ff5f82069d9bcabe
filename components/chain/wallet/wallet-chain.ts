import type { Chain } from "viem";
import { currentSite } from "#components/site/site-context.tsx";
import { browserRpcUrl } from "../client.ts";

/** The site's chain as a wallet is told of it. With no public endpoint, it gets the site's relay. */
export function walletChain(): Chain {
  const { chain } = currentSite();
  const [rpcUrl = browserRpcUrl()] = chain.rpcUrls.default.http;
  return { ...chain, rpcUrls: { default: { http: [rpcUrl] } } };
}
