import { type NextRequest, NextResponse } from "next/server";
import { isTokenId } from "#lib/base/token-id.ts";
import { contentSecurityPolicy } from "#lib/site/content-security-policy.ts";
import { readSiteSettings } from "#lib/site/settings.ts";

/** A page can answer 404 by itself, but not 400. */
function malformedPart(path: string): "address" | "id" | undefined {
  const [, section, address, list, id] = path.split("/");
  if ((section !== "collections" && section !== "accounts") || !address) return undefined;
  if (!/^0x[0-9a-f]{40}$/i.test(address)) return "address";
  return ["cards", "drops", "packs"].includes(list ?? "") && id && !isTokenId(id)
    ? "id"
    : undefined;
}

export function proxy(request: NextRequest): NextResponse {
  const policy = contentSecurityPolicy(readSiteSettings(), btoa(crypto.randomUUID()));
  // Next takes the nonce for its scripts from the request's copy of the policy.
  const headers = new Headers(request.headers);
  headers.set("content-security-policy", policy);
  // Without one, `htmlLimitedBots` of next.config.js would have nothing to match.
  headers.set("user-agent", "any");
  const init = { request: { headers }, headers: { "content-security-policy": policy } };

  const part = malformedPart(request.nextUrl.pathname);
  if (!part) return NextResponse.next(init);
  const page = new URL(`/malformed?part=${part}`, request.url);
  return NextResponse.rewrite(page, { ...init, status: 400 });
}

export const config = {
  matcher: "/((?!api/|_next/|icon.svg|collections/[^/]+/(?:cards|packs)/[^/]+/image).*)",
};
