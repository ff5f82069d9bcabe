import { type Address, getContract, type PublicClient, zeroAddress } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";

const WITHOUT_DESIGNS = "To mint without them, ignore the description, image and trait columns.";

/** What a collection allows, and allows this sender, if there is one yet. */
export interface Terms {
  hasCards: boolean;
  /** How many more cards the supply cap allows, if there is one. */
  room?: bigint;
  isFrozen: boolean;
  /** Who can set designs, and someone who can mint. The work is tried out in their names. */
  designer?: Address;
  minter?: Address;
  sender?: { address: Address; isMinter: boolean; isOwner: boolean };
}

/** Plain calls: the console's batched read needs more gas than a chain with small blocks gives. */
export async function readTerms(
  client: PublicClient,
  collection: Address,
  account?: Address,
): Promise<Terms> {
  const { read } = getContract({ address: collection, abi: cardCollectionAbi, client });
  const [minted, cap, isFrozen, owner, isMinter] = await Promise.all([
    read.totalMinted(),
    read.maxSupply(),
    read.isMetadataFrozen(),
    read.owner(),
    account ? read.isMinter([account]) : false,
  ]);
  const minter = isMinter ? account : (await read.isMinter([owner])) ? owner : undefined;
  return {
    designer: isFrozen || owner === zeroAddress ? undefined : owner,
    minter,
    hasCards: minted > 0n,
    room: cap > 0n ? cap - minted : undefined,
    isFrozen,
    sender: account && { address: account, isMinter, isOwner: account === owner },
  };
}

/** Why the collection would refuse this many cards and designs. */
export function findObstacles(
  { room, isFrozen, sender }: Terms,
  { cards, designs }: { cards: number; designs: number },
): string[] {
  const obstacles: string[] = [];
  if (room !== undefined && cards > room) {
    obstacles.push(
      `The supply cap leaves room for ${countOf(room, "more card")}, but this sheet needs ` +
        `${countOf(cards, "card")}. A cap can't be raised, so shorten the sheet.`,
    );
  }
  if (sender && cards > 0 && !sender.isMinter) {
    obstacles.push(`${sender.address} is not a minter of this collection. Its owner can add it.`);
  }
  if (designs > 0 && isFrozen) {
    obstacles.push(`The metadata is frozen, so the designs can't be set. ${WITHOUT_DESIGNS}`);
  } else if (designs > 0 && sender && !sender.isOwner) {
    obstacles.push(`Only the collection's owner can set the designs. ${WITHOUT_DESIGNS}`);
  }
  return obstacles;
}
