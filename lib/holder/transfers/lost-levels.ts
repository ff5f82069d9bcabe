import type { Address, PublicClient } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import { readRaises } from "#lib/rewards/levels/read-raises.ts";
import { readSchedule } from "#lib/rewards/levels/read-schedule.ts";
import { isInForce } from "#lib/rewards/levels/schedule.ts";
import { type ChosenCard, nameCards } from "./chosen-card.ts";

/** A warning for those of the cards that have earned a level which nobody has applied. */
export async function warnOfLostLevels(
  client: PublicClient,
  levels: Address,
  cards: ChosenCard[],
): Promise<string[]> {
  const waiting: (ChosenCard & { level: number })[] = [];
  for (const [collection, its] of Map.groupBy(cards, (card) => card.collection)) {
    const schedule = await readSchedule(client, levels, collection);
    if (!isInForce(schedule)) continue;
    const ids = its.map(({ id }) => BigInt(id));
    const raises = await readRaises(client, schedule, ids);
    const earned = new Map(raises.map(({ id, level }) => [String(id), level]));
    for (const card of its) {
      const level = earned.get(card.id);
      if (level) waiting.push({ ...card, level });
    }
  }

  const [first, second] = waiting;
  if (!first) return [];
  return [
    second
      ? `${countOf(waiting.length, "card")} have earned levels that this transfer would lose. ` +
        "To keep them, first choose “Apply earned levels” on the collection's page."
      : `${nameCards(waiting)} has earned level ${first.level}, which this transfer would lose. ` +
        `To keep it, first choose “Apply level ${first.level}” on the card's page.`,
  ];
}
