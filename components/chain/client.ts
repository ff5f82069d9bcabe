import { createPublicClient, type PublicClient, type Transport } from "viem";
import { currentSite } from "#components/site/site-context.tsx";
import { RELAY_PATH } from "#lib/site/paths.ts";
import { patientHttp } from "#lib/site/patience.ts";

let client: PublicClient | undefined;

export function browserRpcUrl(): string {
  return currentSite().publicRpcUrl ?? new URL(RELAY_PATH, location.href).href;
}

export function chainTransport(): Transport {
  return patientHttp(browserRpcUrl(), { retryCount: 2, timeout: 30_000 });
}

/** The browser's way to the chain. Reads never go through the wallet, which may be on another. */
export function chainClient(): PublicClient {
  return (client ??= createPublicClient({
    chain: currentSite().chain,
    transport: chainTransport(),
    ccipRead: false,
    cacheTime: 0,
  }));
}
