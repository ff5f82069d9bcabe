import { found } from "#lib/site/api/errors.ts";
import { address, paging } from "#lib/site/api/parameters.ts";
import { checkApprovals } from "#lib/site/index/check-approvals.ts";
import { serverChain } from "#lib/site/server.ts";
import { packApproval } from "./answers/approvals.ts";
import { listedPack, opening, ownedPack } from "./answers/packs.ts";
import { page } from "./answers/values.ts";
import { apiIndex, indexJson } from "./index-client.ts";
import { type Route, route } from "./route.ts";

const parameters = { address, ...paging };

export const packRoutes: Route[] = [
  route(
    {
      name: "listPacks",
      path: "/collections/{address}/packs",
      summary: "A collection's kinds of pack, by id",
      parameters,
      answer: page(listedPack),
    },
    async ({ address: collection, ...query }) =>
      found(await indexJson("packs", { collection, ...query }), "collection"),
  ),

  route(
    {
      name: "listAccountPacks",
      path: "/accounts/{address}/packs",
      summary: "The kinds of pack that an account owns",
      parameters,
      answer: page(ownedPack),
    },
    ({ address: account, ...query }) => indexJson("accountPacks", { account, ...query }),
  ),

  route(
    {
      name: "listOpenings",
      path: "/accounts/{address}/openings",
      summary: "An account's openings that have no cards yet, the oldest first",
      parameters,
      answer: page(opening),
    },
    ({ address: account, ...query }) => indexJson("openings", { account, ...query }),
  ),

  route(
    {
      name: "listPackApprovals",
      path: "/accounts/{address}/pack-approvals",
      summary: "The live approvals that an account gave for packs",
      parameters,
      answer: page(packApproval),
    },
    async ({ address: account, ...query }) => {
      const listed = await apiIndex().packApprovals({ account, ...query });
      return { ...listed, items: await checkApprovals(serverChain(), listed.items) };
    },
  ),
];
