import { cache } from "react";
import type { Address } from "viem";
import {
  type CollectionSettings,
  readCollectionSettings,
} from "#lib/issuer/settings/read-settings.ts";
import { readAllPages } from "#lib/site/index/api.ts";
import { unlessUnavailable } from "#lib/site/index/errors.ts";
import { serverIndex } from "#lib/site/index/server.ts";
import type { Role } from "#lib/site/index/types.ts";
import { pageChain } from "#lib/site/page-chain.ts";

export interface ConsolePageProps {
  params: Promise<{ address: string }>;
}

/** Read once for each request, however many of the layout and its page ask. */
export const loadSettings = cache((collection: Address): Promise<CollectionSettings> =>
  readCollectionSettings(pageChain, collection),
);

/** Undefined while the index is unavailable, or has yet to reach the collection. */
export async function loadMembers(collection: Address, role: Role): Promise<Address[] | undefined> {
  const index = serverIndex();
  const [known, members] = await Promise.all([
    unlessUnavailable(index.collection({ collection })),
    unlessUnavailable(readAllPages((paging) => index.members({ collection, role, ...paging }))),
  ]);
  return known ? members?.map(({ address }) => address) : undefined;
}
