import type { Address } from "viem";
import { createCollection } from "#lib/deploy/create-collection.ts";
import { deploy } from "#lib/deploy/deploy.ts";
import type { Deployment } from "#lib/site/settings.ts";
import { startChain, type TestChain, type TestChainOptions } from "./chain.ts";

export interface CollectionOptions {
  name?: string;
  symbol?: string;
  /** The demo account that creates and owns it; the first unless given. */
  creator?: number;
}

export interface DeployedChain extends TestChain {
  deployment: Deployment;
  newCollection(options?: CollectionOptions): Promise<Address>;
}

/** A chain on a free port, with the shared contracts on it. */
export async function startDeployedChain(options?: TestChainOptions): Promise<DeployedChain> {
  const chain = await startChain(options);
  const { client, signer, dataDir } = chain;
  const deployment = await deploy({ client, signer: signer(), dataDir });
  const { factory } = deployment;
  return {
    ...chain,
    deployment,
    newCollection: ({ name = "Test Cards", symbol = "TEST", creator } = {}) =>
      createCollection(client, signer(creator), { factory, name, symbol }),
  };
}
