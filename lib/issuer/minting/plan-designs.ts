import {
  type Address,
  decodeFunctionResult,
  encodeFunctionData,
  type Hex,
  type PublicClient,
  size,
} from "viem";
import { collectionCall } from "#lib/collection/collection-call.ts";
import {
  type Design,
  EMPTY_DESIGN,
  isEmptyDesign,
  isSameDesign,
} from "#lib/collection/designs/design.ts";
import { countOf } from "#lib/base/format/count.ts";
import { mayBeTooLarge } from "#lib/chain/transactions/estimate.ts";
import { fitBatches, type Fitted } from "#lib/chain/transactions/fit-batches.ts";
import { readBlockRoom } from "#lib/chain/transactions/limits.ts";
import { UserError } from "#lib/base/user-error.ts";
import { cardCollectionAbi as abi } from "#lib/chain/generated/card-collection.ts";
import type { SheetDesign } from "#lib/sheets/collect-designs.ts";
import { quote } from "#lib/sheets/table.ts";
import { askInChunks } from "./ask-in-chunks.ts";
import type { Step } from "./steps.ts";

export interface DesignChange {
  name: string;
  design: Design;
  /** The name has another design now. */
  replaces: boolean;
}

/** Each may come with a picture of 48 kB. */
const DESIGNS_PER_READ = 10;

/** Of call data. Nodes pass on no transaction over 128 kB, and few take the gas of even this. */
const BYTES_PER_TRANSACTION = 70_000;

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

interface Setting {
  name: string;
  data: Hex;
}

function groupByBytes(settings: Setting[]): Setting[][] {
  const groups: Setting[][] = [];
  let bytes = Infinity;
  for (const setting of settings) {
    bytes += size(setting.data);
    if (bytes > BYTES_PER_TRANSACTION) {
      groups.push([]);
      bytes = size(setting.data);
    }
    groups.at(-1)?.push(setting);
  }
  return groups;
}

function tooLarge({ name }: Setting): UserError {
  return new UserError(
    `The design of ${quote(name)} needs more gas than this chain allows a transaction. ` +
      "Use a smaller picture, or a URL.",
  );
}

/** Packs designs into transactions that the chain has estimated, unless there is no `owner` to. */
export async function fitDesigns(
  client: PublicClient,
  { collection, owner }: { collection: Address; owner?: Address },
  changes: readonly DesignChange[],
): Promise<Step[]> {
  if (changes.length === 0) return [];
  const encode = (settings: Setting[]): Hex =>
    collectionCall("multicall", [settings.map(({ data }) => data)]);
  const groups = groupByBytes(
    changes.map(({ name, design }) => ({
      name,
      data: collectionCall("setDesign", [name, design]),
    })),
  );
  const fitted: Fitted<Setting>[] = owner
    ? await fitBatches(client, groups, {
        account: owner,
        callFor: (settings) => ({ to: collection, data: encode(settings) }),
        explain: (setting, cause) => (mayBeTooLarge(cause) ? tooLarge(setting) : (cause as Error)),
      })
    : groups.map((items) => ({ items }));

  const blockRoom = await readBlockRoom(client);
  return fitted.map(({ items, gas = 0n }) => {
    // Some nodes estimate past what a block holds.
    if (items[0] && gas > blockRoom) throw tooLarge(items[0]);
    return {
      label: countOf(items.length, "design"),
      gas: Number(gas),
      encode: () => encode(items),
    };
  });
}
