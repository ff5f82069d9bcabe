import type { Address } from "viem";
import { queryString } from "#lib/site/index/api.ts";
import { collectionPath } from "#lib/site/paths.ts";
import type { SnapshotFilter } from "#lib/rewards/snapshots/parameters.ts";

export function holdersPath(collection: Address): string {
  return `${collectionPath(collection)}/holders`;
}

export function airdropPath(collection: Address, filter: SnapshotFilter): string {
  const query = queryString({ holders: collection, ...filter });
  return `${collectionPath(collection)}/admin/sheet${query}`;
}
