import type { Address } from "viem";
import type { Pack } from "#lib/rewards/packs/pack.ts";
import { findPacks, type Place } from "#lib/rewards/packs/read-packs.ts";
import { readSale, type Sale } from "#lib/rewards/packs/sale.ts";
import { readAllPages } from "#lib/site/index/api.ts";
import { checkApprovals } from "#lib/site/index/check-approvals.ts";
import { unlessUnavailable } from "#lib/site/index/errors.ts";
import type {
  ListedPack,
  OwnedPack,
  PackApproval,
  UnfinishedOpening,
} from "#lib/site/index/pack-types.ts";
import { serverIndex } from "#lib/site/index/server.ts";
import type { OperatorCheck } from "#lib/site/index/types.ts";
import { collectionTopic, settingsTopic } from "#lib/site/live/topics.ts";
import { chainFor, pageChain } from "#lib/site/page-chain.ts";
import { siteSettings } from "#lib/site/server.ts";

/** Empty while the index is unavailable, which the list of cards on the same page says. */
async function loadAll<Item>(readPage: Parameters<typeof readAllPages<Item>>[0]): Promise<Item[]> {
  if (!siteSettings().deployment.packsFactory) return [];
  return (await unlessUnavailable(readAllPages(readPage))) ?? [];
}

/** Undefined on a site without the contracts for packs. */
export async function loadPlace(collection: Address): Promise<Place | undefined> {
  const { packsFactory } = siteSettings().deployment;
  return packsFactory && findPacks(chainFor(settingsTopic(collection)), packsFactory, collection);
}

export function loadSale(pack: Pack): Promise<Sale | undefined> {
  return readSale(
    chainFor(collectionTopic(pack.collection)),
    siteSettings().deployment.chainId,
    pack,
  );
}

export function loadListedPacks(collection: Address): Promise<ListedPack[]> {
  return loadAll((paging) => serverIndex().packs({ collection, ...paging }));
}

export async function loadAccountPacks(
  account: Address,
): Promise<{ packs: OwnedPack[]; openings: UnfinishedOpening[] }> {
  const [packs, openings] = await Promise.all([
    loadAll((paging) => serverIndex().accountPacks({ account, ...paging })),
    loadAll((paging) => serverIndex().openings({ account, ...paging })),
  ]);
  return { packs, openings };
}

export async function loadPackApprovals(
  account: Address,
): Promise<(PackApproval & OperatorCheck)[]> {
  const given = await loadAll((paging) => serverIndex().packApprovals({ account, ...paging }));
  return checkApprovals(pageChain, given);
}
