import { packsReader } from "#lib/rewards/packs/pack.ts";
import { findPacks } from "#lib/rewards/packs/read-packs.ts";
import { collectionTopic, settingsTopic } from "#lib/site/live/topics.ts";
import { exactChainFor } from "#lib/site/page-chain.ts";
import { siteSettings } from "#lib/site/server.ts";
import { pictureRoute } from "../../../../../picture-route.ts";

export const GET = pictureRoute("pack", async (collection, id) => {
  const { packsFactory } = siteSettings().deployment;
  const place =
    packsFactory &&
    (await findPacks(exactChainFor(settingsTopic(collection)), packsFactory, collection));
  if (!place?.exists) return undefined;
  // The factory vouches for the contract, whose `uri` is always a data URI.
  const metadata = await fetch(
    await packsReader(exactChainFor(collectionTopic(collection)), place).uri([id]),
  );
  return (await metadata.json()).image;
});
