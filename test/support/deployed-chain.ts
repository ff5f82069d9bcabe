import type { Address } from "viem";
import { createCollection } from "#runtime/deploy/create-collection.ts";
import { deploy } from "#runtime/deploy/deploy.ts";
import type { Deployment } from "#lib/site/settings.ts";
import { type ChainAccess, startChain, type TestChain, type TestChainOptions } from "./chain.ts";

export interface CollectionOptions {
  name?: string;
  symbol?: string;
  /** The demo account that creates and owns it; the first unless given. */
  creator?: number;
}

export interface DeployedAccess {
  deployment: Deployment;
  newCollection(options?: CollectionOptions): Promise<Address>;
}

export type DeployedChain = TestChain & DeployedAccess;

export function accessDeployment(chain: ChainAccess, deployment: Deployment): DeployedAccess {
  const { factory } = deployment;
  return {
    deployment,
    newCollection: ({ name = "Test Cards", symbol = "TEST", creator } = {}) =>
      createCollection(chain.client, chain.signer(creator), { factory, name, symbol }),
  };
}

/** A chain on a free port, with the shared contracts on it. */
export async function startDeployedChain(options?: TestChainOptions): Promise<DeployedChain> {
  const chain = await startChain(options);
  const { client, signer, dataDir } = chain;
  const deployment = await deploy({ client, signer: signer(), dataDir });
  return { ...chain, ...accessDeployment(chain, deployment) };
}
