import { type Event, ponder } from "ponder:registry";
import { opening, pack, packApproval, packBalance, packsContract } from "ponder:schema";
import { type Address, getAddress, type Hex, zeroAddress } from "viem";
import { readSiteSettings } from "#lib/site/settings.ts";
import { noteDamage } from "../damage-note.ts";
import type { PackEvent } from "../pack-events.ts";
import { storeText } from "../text.ts";
import { exactText, noteChange, type Store } from "./common.ts";

type PackRow = typeof pack.$inferSelect;
type EventOf<Name extends PackEvent> = Event<`PacksOpened:${Name}`>;

interface Scene {
  db: Store;
  collection: Hex;
  contract: Address;
  time: number;
}

const hasPacks = readSiteSettings().deployment.packsFactory !== undefined;

/** Handles an event of the packs of a collection that this site shows. The factory serves all sites. */
function onPacks<Name extends PackEvent>(
  name: Name,
  handle: (event: EventOf<Name>, scene: Scene) => Promise<unknown>,
): void {
  if (!hasPacks) return;
  ponder.on<`Packs${PackEvent}:${PackEvent}`>(
    `Packs${name}:${name}`,
    async ({ event, context: { db } }) => {
      const { address } = event.log;
      const shown = await db.find(packsContract, { address });
      if (!shown) return;
      await noteChange(db, shown.collection, event.block, "cards");
      const [contract, time] = [getAddress(address), Number(event.block.timestamp)];
      await handle(event as EventOf<Name>, { db, collection: shown.collection, contract, time });
    },
  );
}

/** A log was lost, and the index can't go on. */
function lost(finding: string): never {
  noteDamage([finding]);
  throw new Error(finding);
}

async function changePack(
  { db, collection, contract }: Scene,
  packId: bigint,
  change: (before: PackRow) => Partial<PackRow>,
): Promise<void> {
  const key = { collection, id: Number(packId) };
  const before = await db.find(pack, key);
  if (!before) lost(`Pack ${packId} of ${contract} has an event, but no definition.`);
  await db.update(pack, key).set(change(before));
}

async function addPacks(scene: Scene, owner: Address, id: bigint, change: number): Promise<void> {
  // What the zero address parts with is issued, and what it gets is burned.
  if (owner === zeroAddress)
    return changePack(scene, id, ({ sealed }) => ({ sealed: sealed - change }));

  const { db, collection, contract } = scene;
  const key = { owner: getAddress(owner), collection, packId: Number(id) };
  const amount = ((await db.find(packBalance, key))?.amount ?? 0) + change;
  if (amount < 0) lost(`${key.owner} parted with more of pack ${id} of ${contract} than it had.`);
  if (amount === 0) await db.delete(packBalance, key);
  else
    await db
      .insert(packBalance)
      .values({ ...key, amount })
      .onConflictDoUpdate({ amount });
}

async function move(
  scene: Scene,
  { from, to, id, amount }: { from: Address; to: Address; id: bigint; amount: bigint },
): Promise<void> {
  // Anyone may send none of any id, defined or not.
  if (amount === 0n) return;
  const count = Number(amount);
  await addPacks(scene, from, id, -count);
  await addPacks(scene, to, id, count);
}

if (hasPacks) {
  ponder.on("PacksFactory:PacksCreated", async ({ event: { args, block }, context: { db } }) => {
    if (!(await noteChange(db, args.collection, block, "settings"))) return;
    await db.insert(packsContract).values({ address: args.packs, collection: args.collection });
  });
}

onPacks("PackDefined", (event, { db, collection, contract }) =>
  db.insert(pack).values({
    ...{ collection, contract, id: Number(event.args.packId), sealed: 0, opened: 0 },
    name: storeText(exactText(event, 0)),
    cardsPerPack: Number(event.args.cardsPerPack),
    odds: JSON.stringify(event.args.cards),
  }),
);

onPacks("TransferSingle", ({ args }, scene) => move(scene, args));

onPacks("TransferBatch", async ({ args: { from, to, ids, amounts } }, scene) => {
  for (const [at, id] of ids.entries())
    await move(scene, { from, to, id, amount: amounts[at] ?? 0n });
});

onPacks("ApprovalForAll", async ({ args }, { db, collection, contract, time }) => {
  const key = { owner: getAddress(args.owner), collection, operator: getAddress(args.operator) };
  if (!args.isApproved) return db.delete(packApproval, key);
  return db
    .insert(packApproval)
    .values({ ...key, contract, since: time })
    .onConflictDoNothing();
});

onPacks("SaleStarted", ({ args: { packId, issuer, terms } }, scene) => {
  const { opensAt, closesAt, total, perWallet, price, currency } = terms;
  const sale = {
    ...{ issuer: getAddress(issuer), opensAt, closesAt, total, sold: 0, perWallet },
    price: String(price),
    token: currency === zeroAddress ? null : getAddress(currency),
  };
  return changePack(scene, packId, () => ({ sale }));
});

onPacks("Bought", ({ args: { packId, amount } }, scene) =>
  changePack(scene, packId, ({ sale }) => ({
    sale: sale && { ...sale, sold: sale.sold + Number(amount) },
  })),
);

onPacks("SaleClosed", ({ args }, scene) => changePack(scene, args.packId, () => ({ sale: null })));

onPacks("Opened", async ({ args }, scene) => {
  const { db, collection, time: openedAt } = scene;
  const [id, packId, amount] = [Number(args.openingId), Number(args.packId), Number(args.amount)];
  const opener = getAddress(args.opener);
  await changePack(scene, args.packId, ({ opened }) => ({ opened: opened + amount }));
  await db
    .insert(opening)
    .values({ collection, id, packId, opener, amount, openedAt, isDrawn: false });
});

onPacks("Drawn", ({ args }, { db, collection }) =>
  db.update(opening, { collection, id: Number(args.openingId) }).set({ isDrawn: true }),
);

onPacks("Revealed", ({ args }, { db, collection }) =>
  db.delete(opening, { collection, id: Number(args.openingId) }),
);
