import { UserError } from "#lib/base/user-error.ts";
import { dryRun } from "../mint/dry-run.ts";
import { type MintOptions, mintSheet } from "../mint/mint-sheet.ts";
import { withSheetFlags } from "../mint/sheet-flags.ts";
import { addressArgument, keepsakeCommand } from "../options.ts";

export const mintCommand = withSheetFlags(keepsakeCommand("mint"))
  .description("mint the cards of a sheet, or those that are still missing")
  .option("--collection <address>", "the collection to mint in", addressArgument)
  .option("--to <address>", "the recipient, for rows that have none", addressArgument)
  .option("--again", "mint a finished sheet anew")
  .option("--receipt <file>", "where to save the receipt (default: in the data folder)")
  .option("--dry-run", "read and preview the sheet, and send nothing")
  .option("--yes", "don't ask before sending")
  .action(async (file: string, options: MintOptions) => {
    if (options.dryRun) return dryRun(file, options);
    if (!options.collection) {
      throw new UserError(
        "Name the collection with --collection, or check the sheet with --dry-run.",
      );
    }
    return mintSheet(file, options.collection, options);
  });
