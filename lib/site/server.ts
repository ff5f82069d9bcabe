import { createPublicClient, http, type PublicClient } from "viem";
import { readSiteSettings, type SiteSettings } from "./settings.ts";

let settings: SiteSettings | undefined;
let client: PublicClient | undefined;

export function siteSettings(): SiteSettings {
  return (settings ??= readSiteSettings());
}

/** The app server's way to the chain. It gives up soon, since a visitor is waiting. */
export function serverChain(): PublicClient {
  return (client ??= createPublicClient({
    transport: http(siteSettings().rpcUrl, { retryCount: 2, timeout: 8000 }),
    // Anyone can deploy a contract that asks its caller to fetch a URL.
    ccipRead: false,
    cacheTime: 0,
  }));
}
