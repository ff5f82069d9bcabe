import type { Address } from "viem";
import type { Drop } from "#lib/rewards/drops/drop.ts";
import { type DropsRef, readDrops } from "#lib/rewards/drops/read-drops.ts";
import { readSchedule } from "#lib/rewards/levels/read-schedule.ts";
import { isInForce, type Schedule, type StepsByCollection } from "#lib/rewards/levels/schedule.ts";
import { collectionTopic, settingsTopic } from "#lib/site/live/topics.ts";
import { chainFor } from "#lib/site/page-chain.ts";
import { siteSettings } from "#lib/site/server.ts";

export function dropsOf(collection: Address): DropsRef {
  const { chainId, drops } = siteSettings().deployment;
  return { chainId, contract: drops, collection };
}

export function loadDrops(collection: Address): Promise<Drop[]> {
  return readDrops(chainFor(collectionTopic(collection)), dropsOf(collection));
}

export function loadSchedule(collection: Address): Promise<Schedule> {
  return readSchedule(
    chainFor(settingsTopic(collection)),
    siteSettings().deployment.levels,
    collection,
  );
}

/** Of the schedules in force. They only adorn a list, so one that can't be read is left out. */
export async function loadSteps(cards: { collection: Address }[]): Promise<StepsByCollection> {
  const collections = new Set(cards.map((card) => card.collection));
  const schedules = await Promise.allSettled([...collections].map(loadSchedule));
  return Object.fromEntries(
    schedules
      .flatMap((read) => (read.status === "fulfilled" ? read.value : []))
      .filter(isInForce)
      .map(({ collection, steps }) => [collection, steps]),
  );
}
