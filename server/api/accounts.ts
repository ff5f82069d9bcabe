import { address, paging } from "#lib/site/api/parameters.ts";
import { checkApprovals } from "#lib/site/index/check-approvals.ts";
import { serverChain } from "#lib/site/server.ts";
import { apiIndex } from "./index-client.ts";
import { type Route, route } from "./route.ts";

const parameters = { address, ...paging };

export const accountRoutes: Route[] = [
  route("/accounts/{address}/cards", parameters, ({ address: account, ...query }) =>
    apiIndex().json("accountCards", { account, ...query }),
  ),

  route("/accounts/{address}/movable-cards", parameters, ({ address: account, ...query }) =>
    apiIndex().json("movableCards", { account, ...query }),
  ),

  route("/accounts/{address}/approvals", parameters, async ({ address: account, ...query }) => {
    const page = await apiIndex().approvals({ account, ...query });
    return { ...page, items: await checkApprovals(serverChain(), page.items) };
  }),
];
