import type { Chain, PublicClient } from "viem";
import { createReader, createSigner } from "#lib/chain/clients.ts";
import { demoAccounts, localChain } from "#lib/chain/local.ts";
import { seedDemo } from "#runtime/demo/seed.ts";
import { DEMO_DAYS } from "#runtime/demo/story.ts";
import { deploy } from "#runtime/deploy/deploy.ts";
import { findDeployment } from "#runtime/deploy/reconcile.ts";
import { readDeployment } from "#runtime/deploy/record.ts";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { startLocalChain } from "#runtime/chain/local-chain.ts";
import type { Deployment } from "#lib/site/settings.ts";
import { connect } from "../connect.ts";
import { progress } from "../output.ts";
import type { Lifetime } from "./lifetime.ts";
import type { StartSettings } from "./settings.ts";

/** A chain that answers and has the shared contracts. */
export interface SiteChain {
  chain: Chain;
  client: PublicClient;
  rpcUrl: string;
  deployment: Deployment;
}

export async function joinChain(settings: StartSettings): Promise<SiteChain> {
  const connection = await connect(settings);
  return { ...connection, deployment: await findDeployment(connection.client, settings.dataDir) };
}

export async function runOwnChain(settings: StartSettings, lifetime: Lifetime): Promise<SiteChain> {
  const { dataDir, chainPort, demo } = settings;
  progress("Starting the local chain…");
  const anvil = await startLocalChain({
    dataDir,
    port: chainPort,
    genesisTime: Math.floor(Date.now() / 1000) - (demo ? DEMO_DAYS * SECONDS_PER_DAY : 0),
    log: progress,
    signal: lifetime.signal,
    async prepare(anvil, isNew) {
      const client = createReader(localChain, anvil.rpcUrl);
      const signer = createSigner(localChain, anvil.rpcUrl, demoAccounts[0].privateKey);
      const deployment = await deploy({ client, signer, dataDir, progress });
      if (!isNew || !demo) return;
      progress("Giving the demo collection a year of history…");
      await seedDemo(anvil, deployment);
    },
  });
  lifetime.dependOn(anvil);

  const { rpcUrl } = anvil;
  const deployment = await readDeployment(dataDir, localChain.id);
  return { chain: localChain, client: createReader(localChain, rpcUrl), rpcUrl, deployment };
}
