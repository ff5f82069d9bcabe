/** Each proxy may add to a header. The first value is the visitor's. */
function firstOf(headers: Pick<Headers, "get">, name: string): string | undefined {
  return headers.get(name)?.split(",")[0]?.trim() || undefined;
}

/**
 * Where a visitor reached the site, by their request. Anyone can forge that, so what is made from
 * it may be sent only to them. Undefined if the request names no host.
 */
export function originOf(headers: Pick<Headers, "get">): string | undefined {
  const host = firstOf(headers, "x-forwarded-host") ?? firstOf(headers, "host") ?? "";
  const scheme = firstOf(headers, "x-forwarded-proto") === "https" ? "https" : "http";
  return /^[\w.:[\]-]+$/.test(host) ? URL.parse(`${scheme}://${host}`)?.origin : undefined;
}
