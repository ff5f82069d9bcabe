import { availableParallelism, cpus } from "node:os";
import { Command, InvalidArgumentError, Option } from "commander";
import { formatNumber } from "#lib/base/format/count.ts";
import { buildApp } from "#runtime/app/app-build.ts";
import { startDeployedChain } from "../../test/support/deployed-chain.ts";
import { findPostgres, startPostgres } from "../../test/support/postgres.ts";
import { buildCollection } from "./build-collection.ts";
import { CLIENTS } from "./latency.ts";
import { measure } from "./measure.ts";
import { report, type Run } from "./report.ts";

/** Above this, only the first cards go through the chain, and only PostgreSQL is measured. */
const MOST_ON_CHAIN = 100_000;
const FIRST_CARDS = 10_000;

function wholeNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

const program = new Command("bench:scale")
  .option(
    "--sizes <cards>",
    "collections' sizes, separated by commas",
    (list) => list.split(",").map(wholeNumber),
    [10_000, 100_000, 1_000_000],
  )
  .option(
    "--fill-above <cards>",
    "write larger collections into the index",
    wholeNumber,
    MOST_ON_CHAIN,
  )
  .option("--page-size <cards>", "cards on each page asked of the API", wholeNumber, 100)
  .option("--requests <count>", "for each kind of page of cards", wholeNumber, 1000)
  .addOption(new Option("--database <kind>", "only this one").choices(["postgres", "pglite"]))
  .parse();
const { sizes, fillAbove, pageSize, requests, database } = program.opts<{
  sizes: number[];
  fillAbove: number;
  pageSize: number;
  requests: number;
  database?: string;
}>();

const programs = findPostgres();
if (!programs && database !== "pglite") {
  program.error("PostgreSQL is not installed. Install it, or add --database pglite.");
}
await buildApp(console.error);

const runs: Run[] = [];
for (const size of sizes) {
  const isFilled = size > fillAbove;
  if (isFilled && database === "pglite") continue;
  await using running = new AsyncDisposableStack();
  const chain = await startDeployedChain();
  running.defer(chain.stop);
  console.error(`Minting and sending ${formatNumber(size)} cards…`);
  const collection = await buildCollection(
    chain,
    size,
    isFilled ? Math.min(FIRST_CARDS, fillAbove) : size,
  );

  if (programs && database !== "pglite") {
    console.error("  Measuring on PostgreSQL…");
    const { url: databaseUrl, stop } = await startPostgres(programs);
    const figures = await measure(chain, collection, { databaseUrl, pageSize, requests }).finally(
      stop,
    );
    runs.push({ database: "PostgreSQL", size, ...figures });
  }
  if (database !== "postgres" && !isFilled) {
    console.error("  Measuring on PGlite…");
    runs.push({
      database: "PGlite",
      size,
      ...(await measure(chain, collection, { pageSize, requests })),
    });
  }
}

const { table, misses } = report(runs.toSorted((a, b) => b.database.localeCompare(a.database)));
console.log(`\n${table}\n`);
console.log(`Pages: the 95th percentile with ${CLIENTS} clients, ${pageSize} cards a page.`);
console.log(`The whole took ${Math.round(process.uptime())} s.`);
console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}.`);
for (const miss of misses) console.log(`Missed: ${miss}`);
process.exitCode = misses.length > 0 ? 1 : 0;
