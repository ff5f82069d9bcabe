import type { Address } from "viem";
import type { Drop } from "#lib/drops/drop.ts";
import { type DropsRef, readDrops } from "#lib/drops/read-drops.ts";
import { readSchedule } from "#lib/levels/read-schedule.ts";
import type { Schedule } from "#lib/levels/schedule.ts";
import { pageChain } from "#lib/site/page-chain.ts";
import { siteSettings } from "#lib/site/server.ts";

export function dropsOf(collection: Address): DropsRef {
  const { chainId, drops } = siteSettings().deployment;
  return { chainId, contract: drops, collection };
}

export function loadDrops(collection: Address): Promise<Drop[]> {
  return readDrops(pageChain, dropsOf(collection));
}

export function loadSchedule(collection: Address): Promise<Schedule> {
  return readSchedule(pageChain, siteSettings().deployment.levels, collection);
}
