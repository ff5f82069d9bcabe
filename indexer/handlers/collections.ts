import { ponder } from "ponder:registry";
import { collection, factory } from "ponder:schema";
import { getAddress } from "viem";
import { isShown } from "#lib/site/limits.ts";
import { readSiteSettings } from "#lib/site/settings.ts";
import { takeInHand } from "../block-in-hand.ts";
import { storeText } from "../text.ts";
import { exactText, versionOf } from "./common.ts";

const settings = readSiteSettings();

ponder.on("Factory:CollectionCreated", async ({ event, context: { db } }) => {
  const { collection: address, creator } = event.args;
  takeInHand(event.block.number);
  await db
    .insert(factory)
    .values({ address: event.log.address, collections: 1 })
    .onConflictDoUpdate(({ collections }) => ({ collections: collections + 1 }));
  if (!isShown(settings, { address, creator })) return;

  const [block, version] = [Number(event.block.number), versionOf(event.block.hash)];
  await db.insert(collection).values({
    address,
    checksummed: getAddress(address),
    name: storeText(exactText(event, 0)),
    symbol: storeText(exactText(event, 1)),
    creator: getAddress(creator),
    createdAt: Number(event.block.timestamp),
    block,
    totalSupply: 0,
    hasHadWhitelist: false,
    artVersion: version,
    latestBlock: block,
    version,
    settingsVersion: version,
  });
});
