import { found } from "#lib/api/errors.ts";
import { address, days } from "#lib/api/parameters.ts";
import { apiRoute } from "#lib/api/route.ts";
import { serverIndex } from "#lib/index/server.ts";
import { serverChain } from "#lib/site/server.ts";
import { checkGate } from "#lib/snapshots/check-gate.ts";
import { cardFilter } from "#lib/snapshots/parameters.ts";

const parameters = { address, account: address, minDays: days, ...cardFilter };

export const GET = apiRoute(parameters, async ({ address: collection, ...gate }) => {
  const sources = { chain: serverChain(), index: serverIndex() };
  return found(await checkGate(sources, { collection, ...gate }), "collection");
});
