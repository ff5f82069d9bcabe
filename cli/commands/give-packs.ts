import { InvalidArgumentError } from "commander";
import { idArgument } from "../argument.ts";
import { withTableFlags } from "../mint/sheet-flags.ts";
import { collectionCommand } from "../options.ts";
import { givePacks } from "../packs/give-packs.ts";
import { withSendFlags } from "../send-plan.ts";

function occasionArgument(text: string): string {
  if (text.trim()) return text;
  throw new InvalidArgumentError("Name it, such as “Spring fair”.");
}

export const givePacksCommand = withSendFlags(withTableFlags(collectionCommand("give-packs")))
  .description("give sealed packs to a list of addresses")
  .argument("<file>", "a sheet of addresses, with one pack each unless a column `packs` says more")
  .requiredOption("--pack <id>", "the pack's number", idArgument)
  .requiredOption("--occasion <name>", "each address gets its packs once for it", occasionArgument)
  .action(givePacks);
