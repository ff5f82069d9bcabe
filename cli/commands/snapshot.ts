import { InvalidArgumentError } from "commander";
import type { Address } from "viem";
import type { z } from "zod";
import { countOf } from "#lib/base/format/count.ts";
import { parseHoldersCsv } from "#lib/rewards/snapshots/csv.ts";
import { downloadSnapshot } from "#lib/rewards/snapshots/download.ts";
import { type SnapshotFilter, snapshotFilter } from "#lib/rewards/snapshots/parameters.ts";
import { type AppOptions, appUrlOption, findAppUrl } from "../site.ts";
import { addressArgument, keepsakeCommand } from "../options.ts";
import { printResult, progress } from "../output.ts";

interface SnapshotOptions extends AppOptions, SnapshotFilter {
  collection: Address;
}

function checkedBy<Value>(schema: z.ZodType<Value>): (text: string) => Value {
  return (text) => {
    const { data, error } = schema.safeParse(text);
    if (error) throw new InvalidArgumentError(`It ${error.issues[0]?.message}.`);
    return data;
  };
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
  .addOption(appUrlOption())
  .action(async (options: SnapshotOptions) => {
    const { collection, minDays, name, level, minLevel, at } = options;
    const appUrl = await findAppUrl(options);
    const csv = await downloadSnapshot(appUrl, collection, { minDays, name, level, minLevel, at });

    const items = parseHoldersCsv(csv);
    progress(`${countOf(items.length, "holder")}.`);
    printResult(options, { items, nextCursor: null }, csv.trimEnd());
  });
