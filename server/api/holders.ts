import { found } from "#lib/site/api/errors.ts";
import { address, days, oneOf, paging } from "#lib/site/api/parameters.ts";
import type { SnapshotCsv } from "#lib/site/index/types.ts";
import { CSV_TYPE } from "#lib/sheets/write-csv.ts";
import { serverChain } from "#lib/site/server.ts";
import { checkGate } from "#lib/rewards/snapshots/check-gate.ts";
import { cardFilter, snapshotFilter } from "#lib/rewards/snapshots/parameters.ts";
import { takeSnapshot, takeSnapshotCsv } from "#lib/rewards/snapshots/take-snapshot.ts";
import { card } from "./answers/collections.ts";
import * as answers from "./answers/holders.ts";
import { page } from "./answers/values.ts";
import { apiIndex, indexJson } from "./index-client.ts";
import { Reply } from "./reply.ts";
import { type Route, route } from "./route.ts";

const sources = () => ({ chain: serverChain(), index: apiIndex() });

export const holderRoutes: Route[] = [
  route(
    {
      name: "listHolders",
      path: "/collections/{address}/holders",
      summary: "Holders now or at a past moment, the longest held first",
      parameters: {
        address,
        format: oneOf(["json", "csv"]).optional(),
        ...snapshotFilter,
        ...paging,
      },
      answer: answers.snapshot,
      alsoAs: "text/csv",
    },
    async ({ address: collection, format, limit, cursor, ...filter }) => {
      const query = { collection, ...filter };
      return format === "csv"
        ? asDownload(found(await takeSnapshotCsv(sources(), query), "collection"))
        : found(await takeSnapshot(sources(), { ...query, limit, cursor }), "collection");
    },
  ),

  route(
    {
      name: "checkHolder",
      path: "/collections/{address}/holders/{account}",
      summary: "Whether an account has held a card for long enough",
      parameters: { address, account: address, minDays: days, ...cardFilter },
      answer: answers.gateAnswer,
    },
    async ({ address: collection, ...gate }) =>
      found(await checkGate(sources(), { collection, ...gate }), "collection"),
  ),

  route(
    {
      name: "listHolderCards",
      path: "/collections/{address}/holders/{account}/cards",
      summary: "The cards that count for an account, the longest held first",
      parameters: { address, account: address, ...cardFilter, ...paging },
      answer: page(card),
    },
    async ({ address: collection, ...query }) =>
      found(await indexJson("countingCards", { collection, ...query }), "collection"),
  ),
];

function asDownload({ at, csv }: SnapshotCsv): Reply {
  const day = new Date(at * 1000).toISOString().slice(0, 10);
  return new Reply(csv, {
    headers: {
      "content-type": CSV_TYPE,
      "content-disposition": `attachment; filename="holders-${day}.csv"`,
    },
  });
}
