import type { Address, PublicClient } from "viem";
import { ApiError } from "#lib/site/api/errors.ts";
import { readChainHead } from "#lib/chain/clock.ts";
import { formatDate } from "#lib/base/format/time.ts";
import { catchesUp } from "#lib/site/index/catch-up.ts";
import type { IndexClient } from "#lib/site/index/client.ts";
import type { Paging, Snapshot } from "#lib/site/index/types.ts";
import type { SnapshotFilter } from "./parameters.ts";

const CATCH_UP_MS = 5000;

export interface Sources {
  chain: PublicClient;
  index: IndexClient;
}

/**
 * Rewards hang on a snapshot, so an index that is behind gives none. One that is only `shownAt` a
 * time is of what the index has, and asks the chain nothing.
 */
export async function takeSnapshot(
  { chain, index }: Sources,
  query: { collection: Address } & SnapshotFilter & Paging,
  { shownAt }: { shownAt?: number } = {},
): Promise<Snapshot | null> {
  const { block, time: now } = shownAt ? { block: 0, time: shownAt } : await readChainHead(chain);
  if (query.at !== undefined && query.at > now) {
    throw new ApiError(400, `That moment has not come yet: on the chain it is ${formatDate(now)}.`);
  }
  if (!(await catchesUp(index, block, CATCH_UP_MS))) {
    throw new ApiError(503, "The index is behind the chain, so a snapshot would miss something.");
  }
  return index.holders({ ...query, now });
}
