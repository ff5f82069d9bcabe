import { found } from "#lib/api/errors.ts";
import { address, oneOf, paging } from "#lib/api/parameters.ts";
import { apiRoute } from "#lib/api/route.ts";
import { serverIndex } from "#lib/index/server.ts";
import { CSV_TYPE } from "#lib/sheets/write-csv.ts";
import { serverChain } from "#lib/site/server.ts";
import { holdersCsv } from "#lib/snapshots/csv.ts";
import { snapshotFilter } from "#lib/snapshots/parameters.ts";
import { takeSnapshot } from "#lib/snapshots/take-snapshot.ts";

const parameters = {
  address,
  format: oneOf(["json", "csv"]).optional(),
  ...snapshotFilter,
  ...paging,
};

export const GET = apiRoute(
  parameters,
  async ({ address: collection, format, limit, cursor, ...filter }) => {
    const sources = { chain: serverChain(), index: serverIndex() };
    const query = { collection, ...filter, ...(format !== "csv" && { limit, cursor }) };
    const snapshot = found(await takeSnapshot(sources, query), "collection");
    if (format !== "csv") return snapshot;

    const day = new Date(snapshot.at * 1000).toISOString().slice(0, 10);
    return new Response(holdersCsv(snapshot.items), {
      headers: {
        "content-type": CSV_TYPE,
        "content-disposition": `attachment; filename="holders-${day}.csv"`,
      },
    });
  },
);
