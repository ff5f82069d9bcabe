import { found } from "#lib/api/errors.ts";
import { address, cardName, paging } from "#lib/api/parameters.ts";
import { apiRoute } from "#lib/api/route.ts";
import { serverIndex } from "#lib/index/server.ts";

const parameters = { address, name: cardName.optional(), ...paging };

export const GET = apiRoute(parameters, async ({ address: collection, ...query }) =>
  found(await serverIndex().recipients({ collection, ...query }), "collection"),
);
