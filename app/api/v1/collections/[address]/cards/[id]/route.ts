import { found } from "#lib/api/errors.ts";
import { address, tokenId } from "#lib/api/parameters.ts";
import { apiRoute } from "#lib/api/route.ts";
import { serverIndex } from "#lib/index/server.ts";

export const GET = apiRoute({ address, id: tokenId }, async ({ address: collection, id }) =>
  found(await serverIndex().card({ collection, id }), "card"),
);
