import { keccak256, type PublicClient, stringToHex } from "viem";
import type { Drop } from "./drop.ts";
import { keyOf, type LinkKey, linkUrl } from "./links.ts";
import { readList } from "./read-list.ts";
import { readStanding } from "./read-standing.ts";

const COUNT = 20;

/** Like the demo accounts' keys, these are public. */
export function demoLinkKeys(): LinkKey[] {
  return Array.from({ length: COUNT }, (_, n) => keyOf(keccak256(stringToHex(`Demo link ${n}`))));
}

/** The first of the demo's links that is still good, if this is the demo's drop. */
export async function findDemoLink(
  client: PublicClient,
  drop: Drop,
  origin: string,
): Promise<string | undefined> {
  const list = await readList(client, drop);
  for (const link of demoLinkKeys()) {
    const standing = await readStanding(client, drop, { account: undefined, list, link });
    if (standing.link === "unused") return linkUrl(origin, drop, link);
  }
  return undefined;
}
