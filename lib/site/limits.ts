import type { Address } from "viem";
import type { SiteSettings } from "./settings.ts";

/** Whether the site shows a collection. Its addresses may be in any letter case. */
export function isShown(
  { onlyCollections, onlyCreators }: Pick<SiteSettings, "onlyCollections" | "onlyCreators">,
  collection: { address: Address; creator: Address },
): boolean {
  if (!onlyCollections?.length && !onlyCreators?.length) return true;
  return lists(onlyCollections, collection.address) || lists(onlyCreators, collection.creator);
}

function lists(addresses: Address[] = [], address: Address): boolean {
  return addresses.some((listed) => listed.toLowerCase() === address.toLowerCase());
}
