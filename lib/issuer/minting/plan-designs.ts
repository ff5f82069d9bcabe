import {
  type Address,
  decodeFunctionResult,
  encodeFunctionData,
  type Hex,
  type PublicClient,
} from "viem";
import { collectionCall } from "#lib/collection/collection-call.ts";
import {
  type Design,
  EMPTY_DESIGN,
  isEmptyDesign,
  isSameDesign,
  pictureSize,
} from "#lib/collection/designs/design.ts";
import { pictureGas } from "#lib/collection/designs/picture.ts";
import { UserError } from "#lib/base/user-error.ts";
import { cardCollectionAbi as abi } from "#lib/chain/generated/card-collection.ts";
import type { SheetDesign } from "#lib/sheets/collect-designs.ts";
import { quote } from "#lib/sheets/table.ts";
import { askInChunks } from "./ask-in-chunks.ts";
import { labelRange, type Step } from "./steps.ts";

export interface DesignChange {
  name: string;
  design: Design;
  /** The name has another design now. */
  replaces: boolean;
}

/** Each may come with a picture of 48 kB. */
const DESIGNS_PER_READ = 10;

const TRANSACTION_GAS = 40_000;
const DESIGN_GAS = 75_000;
/** For each byte of a design's text as the contract stores it: ABI-encoded, as contract code. */
const TEXT_BYTE_GAS = 222;
/** A design is stored three calls deeper than a card, and each call holds back a 64th of the gas. */
const DEPTH_MARGIN = 1.07;

function readDesigns(client: PublicClient, address: Address, names: string[]): Promise<Design[]> {
  const functionName = "designOf";
  return askInChunks(names, DESIGNS_PER_READ, async (chunk) => {
    const calls = chunk.map((name) => encodeFunctionData({ abi, functionName, args: [name] }));
    const read = { address, abi, functionName: "multicall", args: [calls] } as const;
    const { result } = await client.simulateContract(read);
    return result.map((data) => decodeFunctionResult({ abi, functionName, data }));
  });
}

/** What the sheet leaves blank stays as it is, so a description doesn't wipe out a picture. */
function merge(current: Design, wanted: SheetDesign): Design {
  const { imageUrl, pictureType, picture } = wanted.image ? wanted : current;
  return {
    description: wanted.description || current.description,
    traits: wanted.traits.length > 0 ? wanted.traits : current.traits,
    imageUrl,
    pictureType,
    picture,
  };
}

/** The designs that the collection doesn't have yet. This is why each is set only once. */
export async function findDesignChanges(
  client: PublicClient,
  collection: Address,
  designs: readonly SheetDesign[],
): Promise<DesignChange[]> {
  const stored = await readDesigns(
    client,
    collection,
    designs.map(({ name }) => name),
  );
  return designs.flatMap((wanted, at) => {
    const current = stored[at] ?? EMPTY_DESIGN;
    const design = merge(current, wanted);
    if (isSameDesign(design, current)) return [];
    return { name: wanted.name, design, replaces: !isEmptyDesign(current) };
  });
}

const utf8 = new TextEncoder();
const WORD = 32;

/** An upper bound. A text takes a word for its place, one for its length, and its own words. */
function designGas({ design }: DesignChange): number {
  const { description, traits, imageUrl, pictureType } = design;
  const texts = [description, imageUrl, pictureType, ...traits.flatMap(Object.values)];
  const words = texts.reduce(
    (sum: number, text: string) => sum + 2 + Math.ceil(utf8.encode(text).length / WORD),
    2 + traits.length,
  );
  const picture = pictureSize(design) > 0 ? Number(pictureGas(design)) : 0;
  return Math.ceil((DESIGN_GAS + words * WORD * TEXT_BYTE_GAS + picture) * DEPTH_MARGIN);
}

/** Packs designs into as few transactions as `budget` allows. */
export function designSteps(changes: readonly DesignChange[], budget: number): Step[] {
  const groups: { first: number; changes: DesignChange[]; gas: number }[] = [];
  changes.forEach((change, at) => {
    const gas = designGas(change);
    if (TRANSACTION_GAS + gas > budget) {
      throw new UserError(
        `The design of ${quote(change.name)} needs more gas than this chain allows a transaction. ` +
          "Use a smaller picture, or a URL.",
      );
    }
    const last = groups.at(-1);
    if (last && last.gas + gas <= budget) {
      last.changes.push(change);
      last.gas += gas;
    } else {
      groups.push({ first: at + 1, changes: [change], gas: TRANSACTION_GAS + gas });
    }
  });

  return groups.map(({ first, changes, gas }) => {
    const encode = (): Hex => {
      const calls = changes.map(({ name, design }) => collectionCall("setDesign", [name, design]));
      return collectionCall("multicall", [calls]);
    };
    return { label: labelRange("Design", first, changes.length), gas, cards: 0, encode };
  });
}
