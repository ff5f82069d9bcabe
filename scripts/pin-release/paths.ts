import type { Address } from "viem";
import { demoAccount } from "#lib/chain/local.ts";

/** The routes whose answers are kept. A new route joins this list before its release is pinned. */
export function pathsToPin(address: Address, now: number): string[] {
  const [holder, operator] = [demoAccount(2).address, demoAccount(4).address];
  const collection = `/collections/${address}`;
  const under = (parent: string, ...paths: string[]) => paths.map((path) => parent + path);

  const api = [
    ...["/status", "/health", "/openapi.json", "/collections", `/collections?creator=${holder}`],
    ...under(collection, "", "/minters", "/whitelist", "/blocklist", "/designs"),
    ...under(collection, "/drops", "/levels", "/packs"),
    ...under(`${collection}/cards`, "?limit=5", "?sort=level&limit=2", "?sort=held&limit=2"),
    ...under(`${collection}/cards`, "?search=found", `?owner=${holder}`, "?limit=0"),
    ...under(`${collection}/cards`, "/0", "/1/history", "/2", "/3", "/3/history"),
    ...under(`${collection}/holders?at=${now}`, "&limit=3", "&minDays=30&format=csv"),
    ...under(`${collection}/holders?at=${now}`, "&name=Founder", "&level=4", "&minLevel=4"),
    ...under(`${collection}/holders/${holder}`, "?minDays=30", "/cards"),
    ...under(`/accounts/${holder}`, "/cards", "/approvals"),
    ...under(`/accounts/${holder}`, "/packs", "/openings", "/pack-approvals"),
    `/accounts/${operator}/movable-cards`,
  ];
  const sections = "sheet designs metadata people royalties filtering holding rewards packs".split(
    " ",
  );
  return [
    ...under("/api/v1", ...api),
    ...["/", "/new", "/icon.svg", "/favicon.ico", "/manifest.webmanifest", "/robots.txt"],
    ...under(collection, "", "/cards/0", "/cards/0/image", "/holders", "/admin"),
    ...under(collection, "/door", "/packs/0", "/packs/0/image"),
    ...under(`${collection}/drops/`, "0", "1", "2", "3"),
    ...under(`${collection}/admin/`, ...sections),
    ...under(`/accounts/${holder}`, "", "/approvals"),
  ];
}
