import { found } from "#lib/site/api/errors.ts";
import { address, paging } from "#lib/site/api/parameters.ts";
import { checkApprovals } from "#lib/site/index/check-approvals.ts";
import { serverChain } from "#lib/site/server.ts";
import { apiIndex } from "./index-client.ts";
import { type Route, route } from "./route.ts";

const parameters = { address, ...paging };

export const packRoutes: Route[] = [
  route("/collections/{address}/packs", parameters, async ({ address: collection, ...query }) =>
    found(await apiIndex().json("packs", { collection, ...query }), "collection"),
  ),

  route("/accounts/{address}/packs", parameters, ({ address: account, ...query }) =>
    apiIndex().json("accountPacks", { account, ...query }),
  ),

  route("/accounts/{address}/openings", parameters, ({ address: account, ...query }) =>
    apiIndex().json("openings", { account, ...query }),
  ),

  route(
    "/accounts/{address}/pack-approvals",
    parameters,
    async ({ address: account, ...query }) => {
      const page = await apiIndex().packApprovals({ account, ...query });
      return { ...page, items: await checkApprovals(serverChain(), page.items) };
    },
  ),
];
