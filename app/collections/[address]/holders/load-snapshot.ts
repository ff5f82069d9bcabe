import type { Address } from "viem";
import { z } from "zod";
import { parseParameters } from "#lib/site/api/parameters.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { serverIndex } from "#lib/site/index/server.ts";
import type { Snapshot } from "#lib/site/index/types.ts";
import { liveSite } from "#lib/site/live/server.ts";
import { pageChain } from "#lib/site/page-chain.ts";
import { type SnapshotFilter, snapshotFilter } from "#lib/rewards/snapshots/parameters.ts";
import { takeSnapshot } from "#lib/rewards/snapshots/take-snapshot.ts";
import { readQuery, type SearchParams } from "../../../load-list.ts";

const PAGE_SIZE = 25;
const NOT_INDEXED = "The index has yet to reach this collection. Its holders will appear here.";

interface LoadedSnapshot {
  filter: SnapshotFilter;
  snapshot?: Snapshot;
  /** Why there is no snapshot. */
  problem?: string;
}

export async function loadSnapshot(
  collection: Address,
  searchParams: SearchParams,
): Promise<LoadedSnapshot> {
  const { cursor, ...query } = await readQuery(searchParams);
  let filter: SnapshotFilter = {};
  try {
    filter = parseParameters(z.object(snapshotFilter), query);
    const snapshot = await takeSnapshot(
      { chain: pageChain, index: serverIndex() },
      { collection, ...filter, cursor, limit: PAGE_SIZE },
      { shownAt: (await liveSite().watch.look()).time },
    );
    return snapshot ? { filter, snapshot } : { filter, problem: NOT_INDEXED };
  } catch (error) {
    return { filter, problem: explainError(error) };
  }
}
