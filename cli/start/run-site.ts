import { resolve } from "node:path";
import { LOCAL_CHAIN_ID } from "#lib/chain/local.ts";
import { buildApp } from "#runtime/app/app-build.ts";
import { startApp } from "#runtime/app/app-server.ts";
import { openDataFolder } from "#runtime/data/data-folder.ts";
import { readDemoLink } from "#runtime/demo/link.ts";
import { type Indexer, startIndexer } from "#runtime/index/indexer.ts";
import { IS_CHECKOUT } from "#runtime/process/installation.ts";
import { lockDataFolder } from "#runtime/data/lock.ts";
import {
  assertPortFree,
  findFreePort,
  httpUrl,
  LOOPBACK,
  reachableUrl,
} from "#runtime/process/ports.ts";
import { forgetRunningSite, noteRunningSite } from "#runtime/data/running-site.ts";
import type { SiteSettings } from "#lib/site/settings.ts";
import { printResult, progress } from "../output.ts";
import { joinChain, runOwnChain, type SiteChain } from "./chain.ts";
import type { Lifetime } from "./lifetime.ts";
import { assertIndexRpcServes, assertPublicRpcServes, type StartSettings } from "./settings.ts";
import { describeSponsor, prepareSponsor } from "./sponsor.ts";

/** Wallets are given the local chain's URL, so a URL with room for a secret is never taken for it. */
const BARE_LOOPBACK = /^http:\/\/(127\.0\.0\.1|localhost):\d+\/?$/;

function isLocal({ deployment, rpcUrl }: SiteChain): boolean {
  return deployment.chainId === LOCAL_CHAIN_ID && BARE_LOOPBACK.test(rpcUrl);
}

/** Everything that can refuse a start comes first, before anything slow or lasting. */
async function claimResources(settings: StartSettings, lifetime: Lifetime): Promise<void> {
  const { dataDir, host, port, chainPort, rpcUrl, indexUrl } = settings;
  // An app without an index only reads the data folder, so any number of them can share one.
  if (!indexUrl) {
    await openDataFolder(dataDir);
    const lock = await lockDataFolder(dataDir);
    lifetime.defer(() => lock.close());
    lifetime.defer(() => forgetRunningSite(dataDir));
  }
  await assertPortFree(port, host, "--port");
  if (!rpcUrl) await assertPortFree(chainPort, LOOPBACK, "--chain-port");
}

async function siteSettingsFor(settings: StartSettings, chain: SiteChain): Promise<SiteSettings> {
  const { host, port, indexOnly, publicRpcUrl, ensRpcUrl, onlyCollections, onlyCreators } =
    settings;
  const { deployment, rpcUrl } = chain;
  if (publicRpcUrl) await assertPublicRpcServes(publicRpcUrl, deployment.chainId);
  const ownIndexUrl = indexOnly ? httpUrl(host, port) : httpUrl(LOOPBACK, await findFreePort());
  return {
    deployment,
    rpcUrl,
    publicRpcUrl,
    ensRpcUrl,
    walletConnectId: settings.walletconnectId,
    siteUrl: settings.siteUrl,
    indexUrl: settings.indexUrl ?? ownIndexUrl,
    isLocalChain: isLocal(chain),
    onlyCollections,
    onlyCreators,
  };
}

/** Brings up the chain, the index and the app, or those of them that the settings ask for. */
export async function runSite(given: StartSettings, lifetime: Lifetime): Promise<void> {
  const settings = { ...given, dataDir: resolve(given.dataDir) };
  const { dataDir, host, port, dev: isDev, indexOnly, databaseUrl } = settings;
  const { signal } = lifetime;
  await claimResources(settings, lifetime);

  const joined = settings.rpcUrl ? await joinChain(settings) : undefined;
  const { indexRpcUrl, indexInterval: interval } = settings;
  if (joined && indexRpcUrl && !settings.indexUrl) {
    await assertIndexRpcServes(indexRpcUrl, joined.deployment.chainId);
  }
  let sponsor = joined && (await prepareSponsor(settings, joined, isLocal(joined)));
  if (IS_CHECKOUT && !isDev && !indexOnly) await buildApp(progress, signal);
  const chain = joined ?? (await runOwnChain(settings, lifetime));
  if (!joined) sponsor = await prepareSponsor(settings, chain, true);
  const site = await siteSettingsFor(settings, chain);
  // Passkeys refuse an IP address, which goes on serving all the same.
  const url = reachableUrl(host, port).replace(`//${LOOPBACK}:`, indexOnly ? "$&" : "//localhost:");
  const localRpcUrl = joined ? undefined : chain.rpcUrl;

  let indexer: Indexer | undefined;
  if (!settings.indexUrl) {
    await noteRunningSite(dataDir, { pid: process.pid, appUrl: url, localRpcUrl });
    const log = (line: string): void => progress(`index: ${line}`);
    const forIndex = { ...site, rpcUrl: indexRpcUrl ?? site.rpcUrl };
    indexer = await startIndexer({ settings: forIndex, dataDir, databaseUrl, interval, log });
    lifetime.defer(indexer.stop);
  }
  if (!indexOnly) {
    const log = (line: string): void => progress(`app: ${line}`);
    const gate = { roomSize: settings.roomSize, trustedProxies: settings.trustProxy };
    const app = await startApp({ settings: site, sponsor, gate, host, port, isDev, log, signal });
    lifetime.dependOn(app);
  }

  const demoLink = joined ? undefined : await readDemoLink(chain.client, chain.deployment, url);
  const { chainId, factory } = chain.deployment;
  printResult(
    settings,
    { url, chainId, factory, rpcUrl: localRpcUrl, demoLink },
    [
      `\n  ${indexOnly ? "Keepsake's index" : "Keepsake"} is running at ${url}\n`,
      `  Chain  ${chain.chain.name} (${chainId})${localRpcUrl ? ` at ${localRpcUrl}` : ""}`,
      ...(indexOnly ? [] : [`  Fees   ${describeSponsor(sponsor, chain)}`]),
      `  Data   ${dataDir}`,
      ...(demoLink ? [`  Claim a card as a new member would: ${demoLink}`] : []),
      "  Press Ctrl-C to stop.\n",
    ].join("\n"),
  );

  if (!indexer) return;
  progress("Reading the chain into the index…");
  await indexer.reach(await chain.client.getBlockNumber(), signal);
  progress("The index has caught up: lists are complete.");
}
