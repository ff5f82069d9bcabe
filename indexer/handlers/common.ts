import { type Context, type Event, type EventNames, ponder } from "ponder:registry";
import { collection } from "ponder:schema";
import { decodeAbiParameters, type Hex, hexToBytes } from "viem";

export type Store = Context["db"];
export type CollectionRow = typeof collection.$inferSelect;

type CollectionEventName = Extract<EventNames, `Collection:${string}`>;

/** Where and when an event happened. */
export interface Scene {
  db: Store;
  shown: CollectionRow;
  time: number;
  block: number;
  transaction: Hex;
  artVersion: string;
}

/** Handles an event of the collections that this site shows, and passes over the others'. */
export function onCollection<Name extends CollectionEventName>(
  name: Name,
  handle: (event: Event<Name>, scene: Scene) => Promise<unknown>,
): void {
  ponder.on<CollectionEventName>(name, async ({ event, context: { db } }) => {
    const shown = await db.find(collection, { address: event.log.address });
    if (!shown) return;
    await handle(event as Event<Name>, {
      db,
      shown,
      time: Number(event.block.timestamp),
      block: Number(event.block.number),
      transaction: event.transaction.hash,
      artVersion: artVersionOf(event.block.hash),
    });
  });
}

export function artVersionOf(blockHash: Hex): string {
  return blockHash.slice(2, 12);
}

const keepingBom = new TextDecoder("utf-8", { ignoreBOM: true });

/** The string that is the nth unindexed argument of an event. Ponder's own copy loses a BOM. */
export function exactText({ log }: { log: { data: Hex } }, nth: number): string {
  const before = Array.from({ length: nth }, () => ({ type: "bytes32" }));
  const words = decodeAbiParameters([...before, { type: "bytes" }], log.data);
  return keepingBom.decode(hexToBytes(words[nth] as Hex));
}
