import type { Address } from "viem";
import { HOLDERS_PER_PAGE } from "#components/holders/leaderboard.tsx";
import { paging, parseParameters, wholeNumber } from "#lib/api/parameters.ts";
import { explainError } from "#lib/errors/explain.ts";
import { serverIndex } from "#lib/index/server.ts";
import type { Snapshot } from "#lib/index/types.ts";
import { pageChain } from "#lib/site/page-chain.ts";
import { type SnapshotFilter, snapshotFilter } from "#lib/snapshots/parameters.ts";
import { takeSnapshot } from "#lib/snapshots/take-snapshot.ts";

const NOT_INDEXED = "The index has yet to reach this collection. Its holders will appear here.";

/** A cursor knows a holder but not their place, so the link to a page carries that too. */
const place = { cursor: paging.cursor, rank: wholeNumber(1, 2 ** 31).default(1) };

interface LoadedSnapshot {
  filter: SnapshotFilter;
  rank: number;
  snapshot?: Snapshot;
  /** Why there is no snapshot. */
  problem?: string;
}

export async function loadSnapshot(
  collection: Address,
  search: Record<string, unknown>,
): Promise<LoadedSnapshot> {
  let filter: SnapshotFilter = {};
  try {
    filter = parseParameters(snapshotFilter, search);
    const { cursor, rank } = parseParameters(place, search);
    const snapshot = await takeSnapshot(
      { chain: pageChain, index: serverIndex() },
      { collection, ...filter, cursor, limit: HOLDERS_PER_PAGE },
      { mayLag: true },
    );
    return snapshot ? { filter, rank, snapshot } : { filter, rank, problem: NOT_INDEXED };
  } catch (error) {
    return { filter, rank: 1, problem: explainError(error) };
  }
}
