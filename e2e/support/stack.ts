import { numberToHex } from "viem";
import { seedDemo } from "#runtime/demo/seed.ts";
import { DEMO_DAYS } from "#runtime/demo/story.ts";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { buildApp } from "#runtime/app/app-build.ts";
import { startApp } from "#runtime/app/app-server.ts";
import { startIndexer } from "#runtime/index/indexer.ts";
import { resumeClock } from "#runtime/chain/local-chain.ts";
import { findFreePort, httpUrl, LOOPBACK } from "#runtime/process/ports.ts";
import { startDeployedChain } from "../../test/support/deployed-chain.ts";
import { startProxy, startServer } from "../../test/support/proxy.ts";
import type { Faults, StackAddresses } from "./stack-file.ts";

const INDEX_TIMEOUT_MS = 240_000;
const logAs = (name: string) => (line: string) => console.error(`${name}: ${line}`);

/** The real chain, index and production build, with a switchable proxy between each two. */
export async function startStack(cleanUps: AsyncDisposableStack): Promise<StackAddresses> {
  function keep<Part extends { stop(): Promise<void> }>(part: Part): Part {
    return cleanUps.adopt(part, () => part.stop());
  }

  const genesisTime = Math.floor(Date.now() / 1000) - DEMO_DAYS * SECONDS_PER_DAY;
  const chain = keep(await startDeployedChain({ anvilFlags: ["--timestamp", `${genesisTime}`] }));
  const { rpcUrl, deployment, dataDir } = chain;
  await seedDemo(chain, deployment);
  await resumeClock(chain, 0);

  let faults: Faults = {};
  const indexUrl = httpUrl(LOOPBACK, await findFreePort());
  const appToChain = await startProxy(rpcUrl, (_, forward) =>
    faults.isRpcDown ? "drop" : forward(),
  );
  const appToIndex = await startProxy(
    indexUrl,
    (_, forward) => (faults.isIndexDown ? "drop" : forward()),
    { keepsPath: true },
  );
  const indexToChain = await startProxy(rpcUrl, (body, forward) => {
    const { indexHeldAt } = faults;
    if (indexHeldAt === undefined) return forward();
    return forward(body.replaceAll('"latest"', `"${numberToHex(indexHeldAt)}"`));
  });
  [appToChain, appToIndex, indexToChain].forEach(keep);

  const site = { deployment, isLocalChain: true };
  const indexer = keep(
    await startIndexer({
      settings: { ...site, rpcUrl: indexToChain.url, indexUrl },
      dataDir,
      log: logAs("index"),
    }),
  );

  const appOptions = {
    settings: { ...site, rpcUrl: appToChain.url, indexUrl: appToIndex.url },
    host: LOOPBACK,
    port: await findFreePort(),
    log: logAs("app"),
  };
  await buildApp(console.error);
  let app = await startApp(appOptions);
  cleanUps.defer(() => app.stop());
  await indexer.reach(await chain.client.getBlockNumber(), AbortSignal.timeout(INDEX_TIMEOUT_MS));

  const control = keep(
    await startServer(async ({ url }, body) => {
      if (url === "/faults") faults = JSON.parse(body);
      if (url === "/restart-app") {
        await app.stop();
        app = await startApp(appOptions);
      }
      return new Response();
    }),
  );
  return { appUrl: app.url, rpcUrl, indexUrl, controlUrl: control.url, dataDir, deployment };
}
