import { address, paging } from "#lib/api/parameters.ts";
import { apiRoute } from "#lib/api/route.ts";
import { serverIndex } from "#lib/index/server.ts";

export const GET = apiRoute({ address, ...paging }, ({ address: account, ...query }) =>
  serverIndex().accountCards({ account, ...query }),
);
