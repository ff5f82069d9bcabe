import { parsePackName, parsePackSize } from "#lib/rewards/packs/define-pack.ts";
import { argumentFrom } from "../argument.ts";
import { withTableFlags } from "../mint/sheet-flags.ts";
import { addressArgument, keepsakeCommand } from "../options.ts";
import { definePack } from "../packs/define-pack.ts";

export const packsCommand = withTableFlags(keepsakeCommand("packs"))
  .description("define a sealed pack from a sheet of the cards that may come out")
  .argument("<file>", "a sheet with the columns name, level and weight, and any designs")
  .requiredOption("--collection <address>", "the collection of the cards", addressArgument)
  .requiredOption("--name <name>", "the pack's name", argumentFrom(parsePackName))
  .requiredOption("--cards <count>", "how many cards a pack holds", argumentFrom(parsePackSize))
  .option("--images <folder>", "where the pictures are (default: beside the sheet, or in images/)")
  .option("--dry-run", "show the odds, and send nothing")
  .option("--yes", "don't ask before sending")
  .action(definePack);
