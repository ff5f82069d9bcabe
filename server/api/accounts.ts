import { address, paging } from "#lib/site/api/parameters.ts";
import { checkApprovals } from "#lib/site/index/check-approvals.ts";
import { serverChain } from "#lib/site/server.ts";
import { approval } from "./answers/approvals.ts";
import { card, countedCards } from "./answers/collections.ts";
import { page } from "./answers/values.ts";
import { apiIndex, indexJson } from "./index-client.ts";
import { type Route, route } from "./route.ts";

const parameters = { address, ...paging };

export const accountRoutes: Route[] = [
  route(
    {
      name: "listAccountCards",
      path: "/accounts/{address}/cards",
      summary: "Cards that an account owns or that count for it, the longest held first",
      parameters,
      answer: countedCards,
    },
    ({ address: account, ...query }) => indexJson("accountCards", { account, ...query }),
  ),

  route(
    {
      name: "listMovableCards",
      path: "/accounts/{address}/movable-cards",
      summary: "Others' cards that an account is approved to move",
      parameters,
      answer: page(card),
    },
    ({ address: account, ...query }) => indexJson("movableCards", { account, ...query }),
  ),

  route(
    {
      name: "listApprovals",
      path: "/accounts/{address}/approvals",
      summary: "The live approvals that an account gave, the newest first",
      parameters,
      answer: page(approval),
    },
    async ({ address: account, ...query }) => {
      const listed = await apiIndex().approvals({ account, ...query });
      return { ...listed, items: await checkApprovals(serverChain(), listed.items) };
    },
  ),
];
