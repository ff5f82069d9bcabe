import { type CardMetadata, toMetadata } from "./metadata.ts";

const GATEWAYS = [
  [/^ipfs:\/\/(ipfs\/)?/i, "https://ipfs.io/ipfs/"],
  [/^ar:\/\//i, "https://arweave.net/"],
] as const;

/** Where a browser can load a URL that an issuer gave. Undefined for any other scheme. */
export function browserUrl(url: string | null | undefined): string | undefined {
  if (!url) return undefined;
  const gateway = GATEWAYS.find(([scheme]) => scheme.test(url));
  if (gateway) return url.replace(gateway[0], gateway[1]);
  return /^(https?:\/\/|data:)/i.test(url) ? url : undefined;
}

/** For browsers only: the server never fetches what an issuer points to. */
export async function fetchOutsideMetadata(url: string): Promise<CardMetadata> {
  const target = browserUrl(url);
  if (!target) throw new Error("A browser can't load this kind of address.");
  const response = await fetch(target, {
    credentials: "omit",
    referrerPolicy: "no-referrer",
    signal: AbortSignal.timeout(15_000),
  });
  if (!response.ok) throw new Error(`Its server answered ${response.status}.`);
  return toMetadata(await response.json());
}
