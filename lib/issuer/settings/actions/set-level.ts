import { UserError } from "#lib/base/user-error.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import type { Setting } from "../setting.ts";

export function setLevel(card: { id: bigint; name: string; level: number }, to: number): Setting {
  const label = card.name ? `“${card.name}” (#${card.id})` : `card #${card.id}`;
  if (card.level === to) throw new UserError(`This card is at level ${to} already.`);

  return {
    key: `level:${card.id}`,
    title: `Set ${label} to level ${to}`,
    action: "Set level",
    effects: [`The level of ${label} goes from ${card.level} to ${to}. Its clock keeps running.`],
    warnings: to < card.level ? ["This lowers the card's level."] : [],
    data: collectionCall("setLevel", [card.id, BigInt(to)]),
    done: `The level of ${label} is now ${to}.`,
  };
}
