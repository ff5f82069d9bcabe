import { liveSite } from "../live/server.ts";
import { siteSettings } from "../server.ts";
import type { SiteStatus } from "./types.ts";

/** How far the chain and the index are. It never fails. */
export async function readStatus(): Promise<SiteStatus> {
  const { chainId, factory } = siteSettings().deployment;
  const { head, indexed } = await liveSite().watch.measure();
  return {
    chainId,
    factory,
    chainBlock: head && head.block,
    chainHash: head && head.hash,
    chainTime: head && head.time,
    indexedBlock: indexed && indexed.block,
    indexVersion: indexed && indexed.version,
  };
}
