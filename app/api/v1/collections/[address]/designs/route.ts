import { found } from "#lib/api/errors.ts";
import { address, paging } from "#lib/api/parameters.ts";
import { apiRoute } from "#lib/api/route.ts";
import { serverIndex } from "#lib/index/server.ts";

export const GET = apiRoute({ address, ...paging }, async ({ address: collection, ...query }) =>
  found(await serverIndex().designs({ collection, ...query }), "collection"),
);
