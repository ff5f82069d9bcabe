import { found } from "#lib/api/errors.ts";
import { address, paging, tokenId } from "#lib/api/parameters.ts";
import { apiRoute } from "#lib/api/route.ts";
import { serverIndex } from "#lib/index/server.ts";

const parameters = { address, id: tokenId, ...paging };

export const GET = apiRoute(parameters, async ({ address: collection, ...query }) =>
  found(await serverIndex().history({ collection, ...query }), "card"),
);
