import { UserError } from "#lib/base/user-error.ts";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { parseWholeNumber } from "../parse-inputs.ts";
import type { CollectionSettings } from "../read-settings.ts";
import type { Setting } from "../setting.ts";

type Supply = Pick<CollectionSettings, "totalMinted" | "maxSupply">;

export function parseCap(text: string, { totalMinted, maxSupply }: Supply): bigint {
  const cap = parseWholeNumber(text);
  if (cap === 0n) throw new UserError("A cap is at least 1.");
  if (cap < totalMinted) {
    throw new UserError(
      `The cap can't be below the ${countOf(totalMinted, "card")} minted so far.`,
    );
  }
  if (maxSupply !== undefined && cap >= maxSupply) {
    throw new UserError(`The cap is ${formatNumber(maxSupply)}, and can only fall.`);
  }
  return cap;
}

/** `cap` names the one that leaves this `room`, as a sentence would. */
export function warnOfStranding(cardsOwed: bigint, room: bigint, cap: string): string[] {
  if (cardsOwed <= room) return [];
  return [
    `Packs that people own still hold ${countOf(cardsOwed, "card")}, and ${cap} has no room for ` +
      `${formatNumber(cardsOwed - room)} of them. Some packs could never give their cards.`,
  ];
}

/** `cardsOwed` are those in sealed packs and unfinished openings. */
export function setCap(cap: bigint, { totalMinted }: Supply, cardsOwed = 0n): Setting {
  const cards = countOf(cap, "card");
  const room = cap - totalMinted;
  return {
    key: "cap",
    title: `Cap the collection at ${cards}`,
    action: "Set the cap",
    effects: [
      `At most ${cards} can ever be minted: ${room > 0 ? formatNumber(room) : "no"} more than now.`,
    ],
    warnings: [
      "A cap can never be raised or removed, and burning a card makes no room.",
      ...warnOfStranding(cardsOwed, room, "this cap"),
    ],
    confirmation: "cap",
    data: collectionCall("setMaxSupply", [cap]),
    done: `The collection is capped at ${cards}.`,
  };
}
