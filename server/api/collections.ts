import { found } from "#lib/site/api/errors.ts";
import { address, cardName, oneOf, paging, tokenId } from "#lib/site/api/parameters.ts";
import { CARD_SORTS, type Role } from "#lib/site/index/types.ts";
import { apiIndex } from "./index-client.ts";
import { type Route, route } from "./route.ts";

const cardsQuery = {
  owner: address.optional(),
  search: cardName.optional(),
  sort: oneOf(CARD_SORTS).optional(),
};

export const collectionRoutes: Route[] = [
  route("/collections", { creator: address.optional(), ...paging }, (query) =>
    apiIndex().json("collections", query),
  ),

  route("/collections/{address}", { address }, async ({ address: collection }) =>
    found(await apiIndex().json("collection", { collection }), "collection"),
  ),

  route(
    "/collections/{address}/cards",
    { address, ...cardsQuery, ...paging },
    async ({ address: collection, ...query }) =>
      found(await apiIndex().json("cards", { collection, ...query }), "collection"),
  ),

  route(
    "/collections/{address}/cards/{id}",
    { address, id: tokenId },
    async ({ address: collection, id }) =>
      found(await apiIndex().json("card", { collection, id }), "card"),
  ),

  route(
    "/collections/{address}/cards/{id}/history",
    { address, id: tokenId, ...paging },
    async ({ address: collection, ...query }) =>
      found(await apiIndex().json("history", { collection, ...query }), "card"),
  ),

  route(
    "/collections/{address}/designs",
    { address, ...paging },
    async ({ address: collection, ...query }) =>
      found(await apiIndex().json("designs", { collection, ...query }), "collection"),
  ),

  membersRoute("/collections/{address}/minters", "minter"),
  membersRoute("/collections/{address}/whitelist", "whitelisted"),
  membersRoute("/collections/{address}/blocklist", "blocked"),
];

function membersRoute(path: string, role: Role): Route {
  return route(path, { address, ...paging }, async ({ address: collection, ...query }) =>
    found(await apiIndex().json("members", { collection, role, ...query }), "collection"),
  );
}
