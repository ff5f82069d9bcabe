/** Shorter parts of a URL, such as "v2" or "rpc", are everyday words and no keys. */
export const SHORTEST_KEY = 8;

/** A parsed URL writes every IPv4 address with four numbers, and an IPv6 one in brackets. */
const IPV4 = /^(\d+\.){3}\d+$/;

/** Puts `mask` for each of the URLs in a text, and for each part of one that could be a key. */
export function hideSecrets(text: string, urls: readonly string[], mask: string): string {
  return urls
    .flatMap((url) => [url, ...partsOf(url).filter((part) => part.length >= SHORTEST_KEY)])
    .sort((a, b) => b.length - a.length)
    .reduce((hidden, secret) => hidden.replaceAll(secret, mask), text);
}

function partsOf(url: string): string[] {
  const parsed = URL.parse(url);
  if (!parsed) return [];
  const { href, hostname, username, password, pathname, search, searchParams } = parsed;
  // Some providers put the key in the host's name.
  const host = IPV4.test(hostname) || hostname === "localhost" ? "" : hostname;
  const asWritten = (pathname + search).split(/[/?&=:@]/);
  return [href, host, username, password, ...asWritten, ...searchParams.values()];
}
