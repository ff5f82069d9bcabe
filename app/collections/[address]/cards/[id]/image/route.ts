import { readArt } from "#lib/collection/cards/read-art.ts";
import { serverChain, siteSettings } from "#lib/site/server.ts";
import { pictureRoute } from "../../../../../picture-route.ts";

export const GET = pictureRoute("card", async (collection, id) => {
  const { renderer } = siteSettings().deployment;
  return (await readArt(serverChain(), { collection, id }, renderer)).picture;
});
