/** `npm run bench:invitations`: the command for two sizes of list, then the console unless `-- command`. */
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { writeCsv } from "#lib/sheets/write-csv.ts";
import { runCli } from "../../test/support/cli.ts";
import { startDeployedChain } from "../../test/support/deployed-chain.ts";
import { inviteInBrowser } from "./in-browser.ts";

const [SMALL, LARGE] = [1000, 10_000];
const TARGET = { seconds: 30, megabytes: 500, growth: 12, stallMs: 200 };
const SITE = "https://cards.chess-club.local";
const NODE_OPTIONS = `--import ${pathToFileURL(join(import.meta.dirname, "report-memory.ts"))}`;

const chain = await startDeployedChain();

async function measure(title: string, rows: number, args: string[]) {
  const start = performance.now();
  const run = await runCli(["invite", ...args, "--yes", "--json", ...chain.flags], {
    env: { NODE_OPTIONS },
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.failed) throw new Error(String(run.stderr));

  const { counts, transactions } = JSON.parse(String(run.stdout));
  if (counts.waiting !== rows) throw new Error(`${counts.waiting} of ${rows} links work.`);
  const megabytes = Number(/peak (\d+) MB/.exec(String(run.stderr))?.[1]);
  console.log(
    `| ${title} | ${rows} | ${seconds.toFixed(1)} | ${megabytes} | ${transactions.length} |`,
  );
  return { seconds, megabytes };
}

async function benchList(size: number) {
  const [sheet, out] = [
    join(chain.dataDir, `${size}.csv`),
    join(chain.dataDir, `${size}-links.csv`),
  ];
  const rows = Array.from({ length: size }, (_, at) => [
    `Person ${at}`,
    `m${at}@example.org`,
    `Membre n° ${at}`,
    1 + (at % 5),
    1 + (at % 3),
  ]);
  await writeFile(sheet, writeCsv([["person", "email", "card", "level", "quantity"], ...rows]));
  const args = [sheet, "--collection", await chain.newCollection(), "--site", SITE, "--out", out];

  const first = await measure("invite", size, args);
  await measure("the same again", size, args);
  await measure("status", size, [out, "--status"]);
  return { ...first, sheet };
}

try {
  console.log("| run | rows | seconds | peak MB | transactions |\n|---|--:|--:|--:|--:|");
  const [small, large] = [await benchList(SMALL), await benchList(LARGE)];
  const growth = large.seconds / small.seconds;
  let holds =
    large.seconds <= TARGET.seconds &&
    large.megabytes <= TARGET.megabytes &&
    growth <= TARGET.growth;
  console.log(`\nTen times the rows take ${growth.toFixed(1)} times as long.`);
  if (process.argv[2] !== "command") {
    const { seconds, stallMs } = await inviteInBrowser(large.sheet);
    console.log(
      `The console takes ${seconds.toFixed(1)} s, and stalls for at most ${stallMs.toFixed(0)} ms.`,
    );
    holds &&= seconds <= TARGET.seconds && stallMs <= TARGET.stallMs;
  }
  console.log(holds ? "Every target holds." : "A target was missed.");
  process.exitCode = holds ? 0 : 1;
} finally {
  await chain.stop();
}
