import { createConfig, factory } from "ponder";
import { getAbiItem } from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { cardFactoryAbi } from "#lib/chain/generated/card-factory.ts";
import { readSiteSettings } from "#lib/site/settings.ts";
import { hostedEndpoint } from "./hosted-endpoint.ts";

const { deployment, rpcUrl, isLocalChain } = readSiteSettings();
const { DATABASE_URL, KEEPSAKE_PGLITE } = process.env;

/** Ponder starts each endpoint at 20 requests a second, which our own chain has no need of. */
const LOCAL_LANES = 50;

export default createConfig({
  database: DATABASE_URL
    ? { kind: "postgres", connectionString: DATABASE_URL }
    : { kind: "pglite", directory: KEEPSAKE_PGLITE },
  chains: {
    site: {
      id: deployment.chainId,
      rpc: isLocalChain ? Array<string>(LOCAL_LANES).fill(rpcUrl) : hostedEndpoint(rpcUrl),
      pollingInterval: isLocalChain ? 150 : 1000,
    },
  },
  contracts: {
    Factory: {
      chain: "site",
      abi: cardFactoryAbi,
      address: deployment.factory,
      startBlock: deployment.startBlock,
    },
    Collection: {
      chain: "site",
      abi: cardCollectionAbi,
      address: factory({
        address: deployment.factory,
        event: getAbiItem({ abi: cardFactoryAbi, name: "CollectionCreated" }),
        parameter: "collection",
      }),
      startBlock: deployment.startBlock,
    },
  },
});
