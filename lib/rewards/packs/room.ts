import { type Address, getContract, type PublicClient } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import { UserError } from "#lib/base/user-error.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import type { Minting } from "#lib/chain/transactions/plan.ts";
import { warnOfStranding } from "#lib/issuer/settings/actions/set-cap.ts";
import type { Pack } from "./pack.ts";
import { type Backing, readCardsOwed } from "./read-packs.ts";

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

/** Nothing on chain keeps other cards out of the packs' room. With no cap, `findFactory` isn't asked. */
export async function warnOfSealedPacks(
  client: PublicClient,
  minting: Minting | undefined,
  findFactory: () => Promise<Address | undefined>,
): Promise<string[]> {
  if (!minting?.cards) return [];
  const { collection, cards } = minting;
  const { read } = getContract({ address: collection, abi: cardCollectionAbi, client });
  const cap = await read.maxSupply();
  if (cap === 0n) return [];
  const owed = await readCardsOwed(client, await findFactory(), collection);
  const left = cap - (await read.totalMinted()) - BigInt(cards);
  return warnOfStranding(
    owed,
    left > 0n ? left : 0n,
    `after ${countOf(cards, "more card")} the cap`,
  );
}
