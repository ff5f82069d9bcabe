import { address, paging } from "#lib/api/parameters.ts";
import { apiRoute } from "#lib/api/route.ts";
import { checkApprovals } from "#lib/index/check-approvals.ts";
import { serverIndex } from "#lib/index/server.ts";
import { serverChain } from "#lib/site/server.ts";

export const GET = apiRoute({ address, ...paging }, async ({ address: account, ...query }) => {
  const page = await serverIndex().approvals({ account, ...query });
  return { ...page, items: await checkApprovals(serverChain(), page.items) };
});
