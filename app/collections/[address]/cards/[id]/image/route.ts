import { readArt } from "#lib/collection/cards/read-art.ts";
import { cardTopic } from "#lib/site/live/topics.ts";
import { exactChainFor } from "#lib/site/page-chain.ts";
import { siteSettings } from "#lib/site/server.ts";
import { pictureRoute } from "../../../../../picture-route.ts";

export const GET = pictureRoute("card", async (collection, id) => {
  const { renderer } = siteSettings().deployment;
  return (await readArt(exactChainFor(cardTopic(collection, id)), { collection, id }, renderer))
    .picture;
});
