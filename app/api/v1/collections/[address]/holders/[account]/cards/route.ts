import { found } from "#lib/api/errors.ts";
import { address, paging } from "#lib/api/parameters.ts";
import { apiRoute } from "#lib/api/route.ts";
import { serverIndex } from "#lib/index/server.ts";
import { cardFilter } from "#lib/snapshots/parameters.ts";

const parameters = { address, account: address, ...cardFilter, ...paging };

export const GET = apiRoute(parameters, async ({ address: collection, ...query }) =>
  found(await serverIndex().countingCards({ collection, ...query }), "collection"),
);
