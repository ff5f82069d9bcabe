import { card, collection, history, member } from "ponder:schema";
import { type Address, getAddress, zeroAddress } from "viem";
import { decodeBatchMinted, type MintedCard } from "#lib/collection/batch.ts";
import type { CardEvent } from "#lib/site/index/types.ts";
import { fold, storeText } from "../text.ts";
import { cardOf, type CardRow, changeCard, exactText, onCollection, type Scene } from "./common.ts";

onCollection("CardMinted", (event, scene) => {
  const { tokenId, to } = event.args;
  return mint(scene, [{ id: tokenId, owner: getAddress(to), name: exactText(event, 1), level: 1 }]);
});

onCollection("BatchMinted", ({ args }, scene) => mint(scene, decodeBatchMinted(args)));

onCollection("Transfer", async ({ args: { from, to, id } }, scene) => {
  // A mint's own event follows, with the name.
  if (from === zeroAddress) return;
  const before = await cardOf(scene, id);
  await (to === zeroAddress ? burn(scene, before) : transfer(scene, before, getAddress(to)));
});

onCollection("LevelSet", async ({ args: { tokenId, level } }, scene) => {
  const { db, artVersion } = scene;
  const after = await changeCard(scene, tokenId, ({ step }) => ({
    level: Number(level),
    artVersion,
    step: step + 1,
  }));
  await db.insert(history).values(stepOf(scene, "level", after));
});

async function mint(scene: Scene, minted: MintedCard[]): Promise<void> {
  const { db, shown, time, artVersion } = scene;
  const cards = await db.insert(card).values(
    minted.map(({ id, owner, name, level }) => ({
      collection: shown.address,
      id,
      name: storeText(name),
      foldedName: fold(name),
      level,
      owner,
      holder: owner,
      heldSince: time,
      wasHandedInByStranger: false,
      artVersion,
      step: 0,
    })),
  );
  await db.insert(history).values(cards.map((row) => stepOf(scene, "mint", row)));
  await changeSupply(scene, minted.length);
}

async function transfer(scene: Scene, before: CardRow, to: Address): Promise<void> {
  const { db } = scene;
  const { collection, id, owner: previousOwner, step } = before;
  const holding = await holdingAfter(scene, before, to);
  const after = await db.update(card, { collection, id }).set({
    owner: to,
    approved: null,
    approvedAt: null,
    step: step + 1,
    ...holding,
  });
  await db.insert(history).values({ ...stepOf(scene, "transfer", after), previousOwner });
}

/** The holding rule. A first-generation collection keeps the same clock, but knows no strangers. */
async function holdingAfter(scene: Scene, before: CardRow, to: Address): Promise<Partial<CardRow>> {
  const { owner: from, holder } = before;
  if (to === holder) return { wasHandedInByStranger: false };
  if (await isWhitelisted(scene, from)) return {};
  if (await isWhitelisted(scene, to)) return { wasHandedInByStranger: from !== holder };

  const { time: heldSince, artVersion } = scene;
  return { holder: to, heldSince, wasHandedInByStranger: false, artVersion };
}

async function burn(scene: Scene, before: CardRow): Promise<void> {
  const { collection, id, owner: previousOwner, step } = before;
  const last = { step: step + 1, previousOwner, owner: null, holder: null };
  await scene.db.insert(history).values({ ...stepOf(scene, "burn", before), ...last });
  await scene.db.delete(card, { collection, id });
  await changeSupply(scene, -1);
}

async function isWhitelisted({ db, shown }: Scene, address: Address): Promise<boolean> {
  if (!shown.hasHadWhitelist) return false;
  const key = { collection: shown.address, role: "whitelisted", address } as const;
  return (await db.find(member, key)) !== null;
}

function changeSupply({ db, shown }: Scene, change: number): Promise<unknown> {
  const totalSupply = shown.totalSupply + change;
  return db.update(collection, { address: shown.address }).set({ totalSupply });
}

function stepOf(scene: Scene, kind: CardEvent["kind"], row: CardRow): typeof history.$inferInsert {
  const { time, block, transaction, artVersion: version } = scene;
  const { collection, id, step, name, level, owner, holder, heldSince, wasHandedInByStranger } =
    row;
  const state = { name, level, owner, holder, heldSince, wasHandedInByStranger };
  return { collection, id, step, kind, time, block, version, transaction, ...state };
}
