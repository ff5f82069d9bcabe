import { countOf } from "#lib/base/format/count.ts";
import { UserError } from "#lib/base/user-error.ts";
import type { Pack } from "./pack.ts";
import type { Backing } from "./read-packs.ts";

/** How many more of this kind could be issued, and every sealed pack still be opened. */
export function roomForPacks({ cardsPerPack }: Pack, backing: Backing): number {
  const { roomUnderCap = Infinity, cardsOwed } = backing;
  return Math.max(0, Math.floor((roomUnderCap - cardsOwed) / cardsPerPack));
}

export function requireRoom(pack: Pack, backing: Backing, amount: number): void {
  const room = roomForPacks(pack, backing);
  if (amount <= room) return;
  const sealed =
    backing.cardsOwed > 0 ? `, beside the ${countOf(backing.cardsOwed, "card")} still sealed` : "";
  throw new UserError(
    `The collection's cap has room for ${countOf(room, "more pack")} of ` +
      `${countOf(pack.cardsPerPack, "card")}${sealed}. That is too few for ${countOf(amount, "pack")}.`,
  );
}
