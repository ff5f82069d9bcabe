import { isIP } from "node:net";

/** Shorter parts of a URL, such as "v2" or "rpc", are everyday words and no keys. */
const SHORTEST_KEY = 8;

const secrets = new Set<string>();

/** From now on `redact` hides this URL, and each part of it that could be a key. */
export function keepSecret(url: string): void {
  secrets.add(url);
  const parsed = URL.parse(url);
  if (!parsed) return;
  const { href, username, password, pathname, searchParams } = parsed;
  // Some providers put the key in the host's name.
  const host = isIP(parsed.hostname) || parsed.hostname === "localhost" ? "" : parsed.hostname;
  const parts = [host, href, username, password, ...pathname.split("/"), ...searchParams.values()];
  for (const part of parts) if (part.length >= SHORTEST_KEY) secrets.add(part);
}

export function redact(text: string): string {
  return [...secrets]
    .sort((a, b) => b.length - a.length)
    .reduce((hidden, secret) => hidden.replaceAll(secret, "[hidden]"), text);
}
