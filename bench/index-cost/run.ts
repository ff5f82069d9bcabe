/**
 * What the index asks of its endpoint in a day, at the shortest interval and the longest, on a chain
 * with a block every 2 seconds. `run.ts 12` takes one every 12.
 */
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { base } from "viem/chains";
import { MAX_INDEX_INTERVAL } from "#cli/start/settings.ts";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { actionsOn } from "../../test/indexer/collection-actions.ts";
import { startMeteredEndpoint } from "../../test/indexer/metered-endpoint.ts";
import { startIndex } from "../../test/indexer/start-index.ts";
import { startDeployedChain } from "../../test/support/deployed-chain.ts";

const BLOCK_SECONDS = Number(process.argv[2] ?? 2);
/** Long enough for one of the index's audits. */
const MEASURED_SECONDS = Math.max(32, 4 * BLOCK_SECONDS);

const chain = await startDeployedChain({ chainId: base.id });
const { mint } = actionsOn(chain, await chain.newCollection());
await mint("First", 2);

const indexes = await Promise.all(
  [1, MAX_INDEX_INTERVAL].map(async (interval) => {
    const endpoint = await startMeteredEndpoint(chain.rpcUrl);
    const dataDir = join(chain.dataDir, `every-${interval}`);
    await mkdir(dataDir);
    const settings = { isLocalChain: false, rpcUrl: endpoint.url, interval };
    return { interval, endpoint, running: await startIndex({ ...chain, dataDir }, settings) };
  }),
);

/** Each makes one block. */
const SITES = {
  Quiet: () => chain.controls.mine({ blocks: 1 }),
  Busy: () => mint("Another", 2),
};

const inADay = (count = 0) => ((count * SECONDS_PER_DAY) / MEASURED_SECONDS).toLocaleString("en");

try {
  console.log("| Site | Interval | Requests a day | Of which |\n| --- | --- | --- | --- |");
  for (const [site, makeBlock] of Object.entries(SITES)) {
    for (const { running } of indexes) await running.caughtUp();
    for (const { endpoint } of indexes) endpoint.counts.clear();
    for (let second = 0; second < MEASURED_SECONDS; second += BLOCK_SECONDS) {
      await Promise.all([makeBlock(), setTimeout(BLOCK_SECONDS * 1000)]);
    }
    for (const { interval, endpoint } of indexes) {
      const counts = [...endpoint.counts];
      const total = counts.reduce((sum, [, count]) => sum + count, 0);
      const parts = counts.map(([method, count]) => `${inADay(count)} ${method}`).join(", ");
      console.log(`| ${site} | ${interval} s | ${inADay(total)} | ${parts} |`);
    }
  }
} finally {
  for (const { running, endpoint } of indexes) await running.stop().then(endpoint.stop);
  await chain.stop();
}
