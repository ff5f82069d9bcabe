import { address, paging } from "#lib/site/api/parameters.ts";
import { checkApprovals } from "#lib/site/index/check-approvals.ts";
import { serverIndex } from "#lib/site/index/server.ts";
import { serverChain } from "#lib/site/server.ts";
import { type Route, route } from "./route.ts";

const parameters = { address, ...paging };

export const accountRoutes: Route[] = [
  route("/accounts/{address}/cards", parameters, ({ address: account, ...query }) =>
    serverIndex().json("accountCards", { account, ...query }),
  ),

  route("/accounts/{address}/movable-cards", parameters, ({ address: account, ...query }) =>
    serverIndex().json("movableCards", { account, ...query }),
  ),

  route("/accounts/{address}/approvals", parameters, async ({ address: account, ...query }) => {
    const page = await serverIndex().approvals({ account, ...query });
    return { ...page, items: await checkApprovals(serverChain(), page.items) };
  }),
];
