import { found } from "#lib/api/errors.ts";
import { address, cardName, oneOf, paging } from "#lib/api/parameters.ts";
import { apiRoute } from "#lib/api/route.ts";
import { serverIndex } from "#lib/index/server.ts";
import { CARD_SORTS } from "#lib/index/types.ts";

const parameters = {
  address,
  owner: address.optional(),
  search: cardName.optional(),
  sort: oneOf(CARD_SORTS).optional(),
  ...paging,
};

export const GET = apiRoute(parameters, async ({ address: collection, ...query }) =>
  found(await serverIndex().cards({ collection, ...query }), "collection"),
);
