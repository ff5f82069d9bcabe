import { ponder } from "ponder:registry";
import { collection } from "ponder:schema";
import { getAddress } from "viem";
import { isShown } from "#lib/site/limits.ts";
import { readSiteSettings } from "#lib/site/settings.ts";
import { storeText } from "../text.ts";
import { artVersionOf, exactText } from "./common.ts";

const settings = readSiteSettings();

ponder.on("Factory:CollectionCreated", async ({ event, context: { db } }) => {
  const { collection: address, creator } = event.args;
  if (!isShown(settings, { address, creator })) return;

  await db.insert(collection).values({
    address,
    checksummed: getAddress(address),
    name: storeText(exactText(event, 0)),
    symbol: storeText(exactText(event, 1)),
    creator: getAddress(creator),
    createdAt: Number(event.block.timestamp),
    block: Number(event.block.number),
    totalSupply: 0,
    hasHadWhitelist: false,
    artVersion: artVersionOf(event.block.hash),
  });
});
