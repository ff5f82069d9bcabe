import { found } from "#lib/api/errors.ts";
import { address } from "#lib/api/parameters.ts";
import { apiRoute } from "#lib/api/route.ts";
import { serverIndex } from "#lib/index/server.ts";

export const GET = apiRoute({ address }, async ({ address: collection }) =>
  found(await serverIndex().collection({ collection }), "collection"),
);
