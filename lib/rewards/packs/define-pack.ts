import { type Address, encodeFunctionData, type PublicClient, stringToBytes } from "viem";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import { UserError } from "#lib/base/user-error.ts";
import { cardPacksFactoryAbi } from "#lib/chain/generated/card-packs-factory.ts";
import type { Call, TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { findDesignChanges, fitDesigns } from "#lib/issuer/minting/plan-designs.ts";
import { toCall } from "#lib/issuer/minting/steps.ts";
import { parseCardName, parseUpTo } from "#lib/issuer/settings/parse-inputs.ts";
import { readCollectionSettings } from "#lib/issuer/settings/read-settings.ts";
import type { SheetDesign } from "#lib/sheets/collect-designs.ts";
import { quote } from "#lib/sheets/table.ts";
import { withMinterRole } from "../minter-role.ts";
import { byRarity, type PackCard } from "./odds.ts";
import { MAX_PACK_CARDS, type Pack, packsCall, packsReader } from "./pack.ts";
import { type Place, readPacks } from "./read-packs.ts";

/** The contract keeps the odds as code: two bytes, and ten and its name for each card. */
const ODDS_BYTES = { most: 24_575, head: 2, row: 10 };
/** Nodes pass on no transaction over 128 kB, and a card takes 192 bytes of one. */
const MAX_ROWS = 500;

export interface NewPack extends Pick<Pack, "name" | "cardsPerPack"> {
  odds: readonly PackCard[];
  designs?: readonly SheetDesign[];
}

/** With no calls if the collection has all of it already. */
export interface Definition extends TransactionPlan {
  pack: Pack;
}

export function parsePackName(text: string): string {
  const name = parseCardName(text);
  if (name === "") throw new UserError("Give the pack a name.");
  return name;
}

export function parsePackSize(text: string): number {
  return parseUpTo(MAX_PACK_CARDS, text);
}

function checkSize(odds: readonly PackCard[]): void {
  if (odds.length > MAX_ROWS) {
    throw new UserError(
      `A pack draws from at most ${MAX_ROWS} different cards, not ${formatNumber(odds.length)}.`,
    );
  }
  const { most, head, row } = ODDS_BYTES;
  const bytes = odds.reduce((sum, { name }) => sum + row + stringToBytes(name).length, head);
  if (bytes > most) {
    throw new UserError(
      `These cards' names are ${countOf(bytes - most, "byte")} too long for one pack. ` +
        "Shorten some, or leave some out.",
    );
  }
}

/** The id of this very pack if it was defined before, so that a second run adds no twin. */
async function findId(
  client: PublicClient,
  place: Place,
  wanted: NewPack,
): Promise<{ id: number; isNew: boolean; hasNamesake: boolean }> {
  const spell = (odds: readonly PackCard[]): string =>
    odds
      .map(({ name, level, weight }) => JSON.stringify([name, level, weight]))
      .sort()
      .join();
  const packs = await readPacks(client, place);
  const namesakes = packs.filter(({ name }) => name === wanted.name);
  for (const { id, cardsPerPack } of namesakes) {
    const odds = await packsReader(client, place).oddsOf([BigInt(id)]);
    if (cardsPerPack === wanted.cardsPerPack && spell(odds) === spell(wanted.odds)) {
      return { id, isNew: false, hasNamesake: false };
    }
  }
  return { id: packs.length, isNew: true, hasNamesake: namesakes.length > 0 };
}

/** Anyone can have a whole opening of the commonest card, just by waiting. */
function warnOfWaiting(odds: readonly PackCard[]): string | false {
  const [commonest, second] = odds.toSorted(byRarity);
  if (!commonest || !second) return false;
  const isPlainly =
    commonest.weight > second.weight && odds.every(({ level }) => level >= commonest.level);
  return (
    !isPlainly &&
    `A member who lets a draw expire gets only ${quote(commonest.name)}, and may do so on purpose. ` +
      "If that card is worth having, give a humbler one the greatest weight."
  );
}

function creationCall({ factory, collection }: Place): Call {
  const call = { abi: cardPacksFactoryAbi, functionName: "createPacks" } as const;
  const data = encodeFunctionData({ ...call, args: [collection] });
  return { to: factory, data, label: "Create the contract for packs" };
}

/** All that is still missing of: the minter role, the contract, the designs and the pack. */
export async function planDefinePack(
  client: PublicClient,
  place: Place,
  account: Address,
  wanted: NewPack,
): Promise<Definition> {
  const { collection, contract, exists } = place;
  const { name, cardsPerPack, odds, designs = [] } = wanted;
  checkSize(odds);
  const [{ id, isNew, hasNamesake }, settings, changes] = await Promise.all([
    findId(client, place, wanted),
    readCollectionSettings(client, collection),
    findDesignChanges(client, collection, designs),
  ]);
  if (settings.owner !== account) {
    throw new UserError(
      `Only the collection's owner can define a pack, and that is not ${account}.`,
    );
  }
  if (changes.length > 0 && settings.isFrozen) {
    throw new UserError(
      "The metadata is frozen, so the designs can't be set. Take their columns out of the sheet.",
    );
  }

  const steps = await fitDesigns(client, { collection, owner: account }, changes);
  const define = packsCall(place, "definePack", [BigInt(id), name, BigInt(cardsPerPack), odds]);
  const replaced = changes.filter(({ replaces }) => replaces).length;
  const plan = await withMinterRole(
    client,
    { name: "packs", address: contract, collection },
    {
      title: `Define ${name}`,
      action: "Define",
      effects: [
        isNew &&
          `Each pack holds ${countOf(cardsPerPack, "card")}, drawn one by one from ` +
            `${countOf(odds.length, "possible card")}. None is issued yet.`,
        changes.length > 0 &&
          `${countOf(changes.length, "design is", "designs are")} stored on the public chain.`,
      ].filter((effect) => effect !== false),
      warnings: [
        isNew && "A pack's name, size and odds can never be changed.",
        isNew && warnOfWaiting(odds),
        hasNamesake && "The collection has another pack of this name, which stays as it is.",
        replaced > 0 && `This changes ${countOf(replaced, "design")} that the collection has.`,
      ].filter((warning) => warning !== false),
      calls: [
        ...(exists ? [] : [creationCall(place)]),
        ...steps.map((step) => toCall(collection, step)),
        ...(isNew ? [{ ...define, label: "Define the pack" }] : []),
      ],
      done: `${name} is defined. You can give it away or put it on sale.`,
    },
  );
  return { ...plan, pack: { collection, contract, id, name, cardsPerPack } };
}
