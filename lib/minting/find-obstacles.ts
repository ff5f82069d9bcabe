import type { Address } from "viem";
import { type CollectionSettings, roomUnderCap } from "#lib/console/read-settings.ts";
import { countOf } from "#lib/format/count.ts";

const WITHOUT_DESIGNS = "To mint without them, ignore the description, image and trait columns.";

export interface Work {
  cards: number;
  designs: number;
}

/** Why the collection would refuse this work from this account, if there is an account yet. */
export function findObstacles(
  settings: CollectionSettings,
  { cards, designs }: Work,
  sender?: { address: Address; isMinter: boolean },
): string[] {
  const obstacles: string[] = [];
  const room = roomUnderCap(settings);
  if (room !== undefined && cards > room) {
    obstacles.push(
      `The supply cap leaves room for ${countOf(room, "more card")}, but this sheet needs ` +
        `${countOf(cards, "card")}. A cap can't be raised, so shorten the sheet.`,
    );
  }
  if (sender && cards > 0 && !sender.isMinter) {
    obstacles.push(`${sender.address} is not a minter of this collection. Its owner can add it.`);
  }
  if (designs > 0 && settings.isFrozen) {
    obstacles.push(`The metadata is frozen, so the designs can't be set. ${WITHOUT_DESIGNS}`);
  } else if (designs > 0 && sender && sender.address !== settings.owner) {
    obstacles.push(`Only the collection's owner can set the designs. ${WITHOUT_DESIGNS}`);
  }
  return obstacles;
}
