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

/** Rewards hang on a snapshot, so an index that is behind gives none unless it `mayLag`. */
export async function takeSnapshot(
  { chain, index }: Sources,
  query: { collection: Address } & SnapshotFilter & Paging,
  { mayLag = false } = {},
): Promise<Snapshot | null> {
  const { block, time: now } = await readChainHead(chain);
  if (query.at !== undefined && query.at > now) {
    throw new ApiError(400, `That moment has not come yet: on the chain it is ${formatDate(now)}.`);
  }
  if (!mayLag && !(await catchesUp(index, block, CATCH_UP_MS))) {
    throw new ApiError(503, "The index is behind the chain, so a snapshot would miss something.");
  }
  return index.holders({ ...query, now });
}
