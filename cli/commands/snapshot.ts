import { InvalidArgumentError } from "commander";
import type { Address } from "viem";
import type { z } from "zod";
import { countOf } from "#lib/base/format/count.ts";
import { readRunningSite } from "#runtime/data/running-site.ts";
import { parseHoldersCsv } from "#lib/rewards/snapshots/csv.ts";
import { downloadSnapshot } from "#lib/rewards/snapshots/download.ts";
import { type SnapshotFilter, snapshotFilter } from "#lib/rewards/snapshots/parameters.ts";
import { addressArgument, keepsakeCommand, type SharedOptions } from "../options.ts";
import { printResult, progress } from "../output.ts";

const DEFAULT_APP_URL = "http://127.0.0.1:3000";

interface SnapshotOptions extends SharedOptions, SnapshotFilter {
  collection: Address;
  appUrl?: string;
}

function checkedBy<Value>(schema: z.ZodType<Value>): (text: string) => Value {
  return (text) => {
    const { data, error } = schema.safeParse(text);
    if (error) throw new InvalidArgumentError(`It ${error.issues[0]?.message}.`);
    return data;
  };
}

function urlArgument(text: string): string {
  if (/^https?:$/.test(URL.parse(text)?.protocol ?? "")) return text;
  throw new InvalidArgumentError("It must start with http:// or https://.");
}

export const snapshotCommand = keepsakeCommand("snapshot")
  .description("print a collection's holders as CSV, which `keepsake mint` takes as it is")
  .requiredOption("--collection <address>", "whose holders to list", addressArgument)
  .option("--min-days <days>", "only cards held this long", checkedBy(snapshotFilter.minDays))
  .option("--name <name>", "only cards of this name", checkedBy(snapshotFilter.name))
  .option("--level <level>", "only cards of this level", checkedBy(snapshotFilter.level))
  .option(
    "--min-level <level>",
    "only cards from this level up",
    checkedBy(snapshotFilter.minLevel),
  )
  .option("--at <when>", "a past date or time (UTC), or Unix seconds", checkedBy(snapshotFilter.at))
  .option("--app-url <url>", "the site to ask (default: the running one)", urlArgument)
  .action(async (options: SnapshotOptions) => {
    const { collection, dataDir, minDays, name, level, minLevel, at } = options;
    const appUrl = options.appUrl ?? (await readRunningSite(dataDir))?.appUrl ?? DEFAULT_APP_URL;
    const csv = await downloadSnapshot(appUrl, collection, { minDays, name, level, minLevel, at });

    const items = parseHoldersCsv(csv);
    progress(`${countOf(items.length, "holder")}.`);
    printResult(options, { items, nextCursor: null }, csv.trimEnd());
  });
