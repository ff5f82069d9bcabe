import type { IncomingMessage } from "node:http";

/** A sandboxed frame, or a page that hides where it is, says `null`. */
const WEB_ORIGIN = /^(https?:\/\/|null$)/;

/**
 * Whether a browser sent this for another site's page. A wallet that was given the relay's URL is
 * none: an app sends no origin, and an extension one of its own scheme, such as `moz-extension:`.
 */
export function isFromOtherSite({ headers }: IncomingMessage): boolean {
  const { origin, host, "sec-fetch-site": site, "x-forwarded-host": forwardedHost } = headers;
  if (origin && !WEB_ORIGIN.test(origin)) return false;
  if (site) return site !== "same-origin" && site !== "none";

  // Over plain HTTP a browser gives only the origin. No page can set either host.
  if (!origin) return false;
  const asked = URL.parse(origin)?.host;
  return !asked || (asked !== host && asked !== forwardedHost);
}
