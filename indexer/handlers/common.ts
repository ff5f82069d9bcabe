import { type Context, type Event, ponder } from "ponder:registry";
import { card, collection } from "ponder:schema";
import { decodeAbiParameters, type Hex, hexToBytes } from "viem";
import { takeInHand } from "../block-in-hand.ts";
import { type CollectionEvent, isCardEvent } from "../collection-events.ts";
import { noteDamage } from "../damage-note.ts";

export type Store = Context["db"];
export type CollectionRow = typeof collection.$inferSelect;
export type CardRow = typeof card.$inferSelect;

/** An event is the same from every source, as they differ only in their names. */
type EventOf<Name extends CollectionEvent> = Event<`Transfer:${Name}`>;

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
export function onCollection<Name extends CollectionEvent>(
  name: Name,
  handle: (event: EventOf<Name>, scene: Scene) => Promise<unknown>,
): void {
  ponder.on<`${CollectionEvent}:${CollectionEvent}`>(
    `${name}:${name}`,
    async ({ event, context: { db } }) => {
      const reach = isCardEvent(name) ? "cards" : "settings";
      const shown = await noteChange(db, event.log.address, event.block, reach);
      if (!shown) return;
      await handle(event as EventOf<Name>, {
        db,
        shown,
        time: Number(event.block.timestamp),
        block: Number(event.block.number),
        transaction: event.transaction.hash,
        artVersion: versionOf(event.block.hash),
      });
    },
  );
}

/** Gives a collection a new version, and returns it as it was. Null for one that isn't shown. */
export async function noteChange(
  db: Store,
  address: Hex,
  block: { number: bigint; hash: Hex },
  reach: "cards" | "settings",
): Promise<CollectionRow | null> {
  takeInHand(block.number);
  const shown = await db.find(collection, { address });
  const version = versionOf(block.hash);
  if (shown && (reach === "settings" ? shown.settingsVersion : shown.version) !== version) {
    await db.update(collection, { address }).set({
      latestBlock: Number(block.number),
      version,
      ...(reach === "settings" && { settingsVersion: version }),
    });
  }
  return shown;
}

/** The card that an event is about. Without it a log was lost, and the index can't go on. */
export async function cardOf({ db, shown }: Scene, id: bigint): Promise<CardRow> {
  const found = await db.find(card, { collection: shown.address, id });
  if (found) return found;
  const finding = `Card ${id} of ${shown.checksummed} has an event, but no mint.`;
  noteDamage([finding]);
  throw new Error(finding);
}

/** Changes a card that must exist, and gives it as it then is. */
export async function changeCard(
  scene: Scene,
  id: bigint,
  change: (before: CardRow) => Partial<CardRow>,
): Promise<CardRow> {
  const before = await cardOf(scene, id);
  return scene.db.update(card, { collection: before.collection, id }).set(change(before));
}

export function versionOf(blockHash: Hex): string {
  return blockHash.slice(2, 12);
}

const keepingBom = new TextDecoder("utf-8", { ignoreBOM: true });

/** The string that is the nth unindexed argument of an event. Ponder's own copy loses a BOM. */
export function exactText({ log }: { log: { data: Hex } }, nth: number): string {
  const before = Array.from({ length: nth }, () => ({ type: "bytes32" }));
  const words = decodeAbiParameters([...before, { type: "bytes" }], log.data);
  return keepingBom.decode(hexToBytes(words[nth] as Hex));
}
