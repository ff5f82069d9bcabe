import type { Address, PublicClient } from "viem";
import { ApiError } from "#lib/site/api/errors.ts";
import { readChainHead } from "#lib/chain/clock.ts";
import { formatDate } from "#lib/base/format/time.ts";
import { catchesUp } from "#lib/site/index/catch-up.ts";
import type { IndexClient } from "#lib/site/index/client.ts";
import type { Paging, Snapshot, SnapshotCsv } from "#lib/site/index/types.ts";
import type { SnapshotFilter } from "./parameters.ts";

const CATCH_UP_MS = 5000;

export interface Sources {
  chain: PublicClient;
  index: IndexClient;
}

type Query = { collection: Address } & SnapshotFilter;

/** One that is only `shownAt` a time is of what the index has, and asks the chain nothing. */
export async function takeSnapshot(
  { chain, index }: Sources,
  query: Query & Paging,
  { shownAt }: { shownAt?: number } = {},
): Promise<Snapshot | null> {
  const head = shownAt ? { block: 0, time: shownAt } : await readChainHead(chain);
  await assertAnswerable(index, query, head);
  return index.holders({ ...query, now: head.time });
}

export async function takeSnapshotCsv(
  { chain, index }: Sources,
  query: Query,
): Promise<SnapshotCsv | null> {
  const head = await readChainHead(chain);
  await assertAnswerable(index, query, head);
  return index.holdersCsv({ ...query, now: head.time });
}

/** Rewards hang on a snapshot, so an index that is behind gives none. */
async function assertAnswerable(
  index: IndexClient,
  { at }: Query,
  { block, time }: { block: number; time: number },
): Promise<void> {
  if (at !== undefined && at > time) {
    throw new ApiError(
      400,
      `That moment has not come yet: on the chain it is ${formatDate(time)}.`,
    );
  }
  if (!(await catchesUp(index, block, CATCH_UP_MS))) {
    throw new ApiError(503, "The index is behind the chain, so a snapshot would miss something.");
  }
}
