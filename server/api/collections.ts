import { found } from "#lib/site/api/errors.ts";
import { address, cardName, oneOf, paging, tokenId } from "#lib/site/api/parameters.ts";
import { CARD_SORTS, type Role } from "#lib/site/index/types.ts";
import * as answers from "./answers/collections.ts";
import { page } from "./answers/values.ts";
import { indexJson } from "./index-client.ts";
import { type Route, route } from "./route.ts";

const cardsQuery = {
  owner: address.optional(),
  search: cardName.optional().describe("Any part of a name, or an id such as 12 or #12."),
  sort: oneOf(CARD_SORTS)
    .optional()
    .describe("The lowest id, highest level or longest held first."),
};

export const collectionRoutes: Route[] = [
  route(
    {
      name: "listCollections",
      path: "/collections",
      summary: "Collections, the newest first",
      parameters: { creator: address.optional(), ...paging },
      answer: page(answers.listedCollection),
    },
    (query) => indexJson("collections", query),
  ),

  route(
    {
      name: "getCollection",
      path: "/collections/{address}",
      summary: "One collection",
      parameters: { address },
      answer: answers.collection,
    },
    async ({ address: collection }) =>
      found(await indexJson("collection", { collection }), "collection"),
  ),

  route(
    {
      name: "listCards",
      path: "/collections/{address}/cards",
      summary: "A collection's cards",
      parameters: { address, ...cardsQuery, ...paging },
      answer: answers.countedCards,
    },
    async ({ address: collection, ...query }) =>
      found(await indexJson("cards", { collection, ...query }), "collection"),
  ),

  route(
    {
      name: "getCard",
      path: "/collections/{address}/cards/{id}",
      summary: "One card, unless it was burned",
      parameters: { address, id: tokenId },
      answer: answers.card,
    },
    async ({ address: collection, id }) =>
      found(await indexJson("card", { collection, id }), "card"),
  ),

  route(
    {
      name: "listCardEvents",
      path: "/collections/{address}/cards/{id}/history",
      summary: "A card's events, the newest first",
      parameters: { address, id: tokenId, ...paging },
      answer: page(answers.cardEvent),
    },
    async ({ address: collection, ...query }) =>
      found(await indexJson("history", { collection, ...query }), "card"),
  ),

  route(
    {
      name: "listDesigns",
      path: "/collections/{address}/designs",
      summary: "A collection's designs",
      parameters: { address, ...paging },
      answer: page(answers.design),
    },
    async ({ address: collection, ...query }) =>
      found(await indexJson("designs", { collection, ...query }), "collection"),
  ),

  membersRoute("minter", {
    name: "listMinters",
    path: "/collections/{address}/minters",
    summary: "Those who may mint",
  }),
  membersRoute("whitelisted", {
    name: "listWhitelist",
    path: "/collections/{address}/whitelist",
    summary: "Custodians that keep a holder's clock running",
  }),
  membersRoute("blocked", {
    name: "listBlocklist",
    path: "/collections/{address}/blocklist",
    summary: "Operators that may not move cards",
  }),
];

function membersRoute(role: Role, about: Pick<Route, "name" | "path" | "summary">): Route {
  return route(
    { ...about, parameters: { address, ...paging }, answer: page(answers.roleMember) },
    async ({ address: collection, ...query }) =>
      found(await indexJson("members", { collection, role, ...query }), "collection"),
  );
}
