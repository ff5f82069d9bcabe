import { createConfig, factory } from "ponder";
import { type Address, getAbiItem } from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { cardDropsAbi } from "#lib/chain/generated/card-drops.ts";
import { cardFactoryAbi } from "#lib/chain/generated/card-factory.ts";
import { cardInvitationsAbi } from "#lib/chain/generated/card-invitations.ts";
import { cardLevelsAbi } from "#lib/chain/generated/card-levels.ts";
import { cardPacksFactoryAbi } from "#lib/chain/generated/card-packs-factory.ts";
import { cardPacksAbi } from "#lib/chain/generated/card-packs.ts";
import { factoriesOf, readSiteSettings } from "#lib/site/settings.ts";
import { COLLECTION_EVENTS, type CollectionEvent } from "./collection-events.ts";
import { hostedEndpoint } from "./hosted-endpoint.ts";
import { PACK_EVENTS, type PackEvent } from "./pack-events.ts";

const { deployment, rpcUrl, isLocalChain } = readSiteSettings();
const { DATABASE_URL, KEEPSAKE_PGLITE } = process.env;

/** Ponder starts each endpoint at 20 requests a second, which our own chain has no need of. */
const LOCAL_LANES = 50;

const { startBlock } = deployment;
const factories = factoriesOf(deployment);

const collections = {
  chain: "site",
  abi: cardCollectionAbi,
  address: factory({
    address: factories,
    event: getAbiItem({ abi: cardFactoryAbi, name: "CollectionCreated" }),
    parameter: "collection",
  }),
  startBlock,
} as const;

/**
 * One source for each event. Ponder before 0.17.2 goes through a live block's new collections once for
 * each of a source's events, and strikes out as known what the first pass found: they never reach its
 * cache, and the next start ignores them for good. Each source has a list of its own, so the first one
 * keeps them. All share one cache, and make the requests that a single source would.
 */
const collectionSources = Object.fromEntries(
  COLLECTION_EVENTS.map((name) => [name, collections]),
) as Record<CollectionEvent, typeof collections>;

/** The same goes for packs. */
function packSourcesOf(address: Address) {
  const event = getAbiItem({ abi: cardPacksFactoryAbi, name: "PacksCreated" });
  const packs = {
    chain: "site",
    abi: cardPacksAbi,
    address: factory({ address, event, parameter: "packs" }),
    startBlock,
  } as const;
  const sources = Object.fromEntries(PACK_EVENTS.map((name) => [`Packs${name}`, packs]));
  return {
    PacksFactory: { chain: "site", abi: cardPacksFactoryAbi, address, startBlock } as const,
    ...(sources as Record<`Packs${PackEvent}`, typeof packs>),
  };
}

/** A site that lacks the contracts has none, and the handlers know that. */
const packSources = (deployment.packsFactory &&
  packSourcesOf(deployment.packsFactory)) as ReturnType<typeof packSourcesOf>;

const invitationSourcesOf = (address: Address) => ({
  Invitations: { chain: "site", abi: cardInvitationsAbi, address, startBlock } as const,
});

const invitationSources = (deployment.invitations &&
  invitationSourcesOf(deployment.invitations)) as ReturnType<typeof invitationSourcesOf>;

export default createConfig({
  database: DATABASE_URL
    ? { kind: "postgres", connectionString: DATABASE_URL }
    : { kind: "pglite", directory: KEEPSAKE_PGLITE },
  chains: {
    site: {
      id: deployment.chainId,
      rpc: isLocalChain ? Array<string>(LOCAL_LANES).fill(rpcUrl) : hostedEndpoint(rpcUrl),
      pollingInterval: isLocalChain ? 100 : 1000,
    },
  },
  contracts: {
    Factory: { chain: "site", abi: cardFactoryAbi, address: factories, startBlock },
    Drops: { chain: "site", abi: cardDropsAbi, address: deployment.drops, startBlock },
    Levels: { chain: "site", abi: cardLevelsAbi, address: deployment.levels, startBlock },
    ...invitationSources,
    ...collectionSources,
    ...packSources,
  },
});
