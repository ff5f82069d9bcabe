import { createPublicClient, type PublicClient, type Transport } from "viem";
import { currentSite } from "#components/site/site-context.tsx";
import type { Topic } from "#lib/site/live/topics.ts";
import { RELAY_PATH } from "#lib/site/paths.ts";
import { patientHttp } from "#lib/site/patient-http.ts";

let client: PublicClient | undefined;

export function browserRpcUrl(): string {
  return currentSite().publicRpcUrl ?? new URL(RELAY_PATH, location.href).href;
}

export function chainTransport(url = browserRpcUrl()): Transport {
  return patientHttp(url, { retryCount: 2, timeout: 30_000 });
}

function createClient(url?: string): PublicClient {
  const { chain } = currentSite();
  return createPublicClient({
    chain,
    transport: chainTransport(url),
    ccipRead: false,
    cacheTime: 0,
  });
}

/** The browser's way to the chain. Reads never go through the wallet, which may be on another. */
export function chainClient(): PublicClient {
  return (client ??= createClient());
}

/** The same for what is only shown. The relay makes each call once for all, until the topic changes. */
export function sharedClient(topic: Topic): PublicClient {
  return currentSite().publicRpcUrl
    ? chainClient()
    : createClient(`${browserRpcUrl()}?topic=${topic}`);
}
