import { Option } from "commander";
import { idArgument } from "../argument.ts";
import { collectionCommand } from "../options.ts";
import { sellPacks } from "../packs/sell-packs.ts";
import { withSendFlags } from "../send-plan.ts";
import { totalArgument, withTermFlags } from "../terms.ts";

const TERMS = ["total", "perWallet", "opens", "closes", "price", "token", "payout"];

export const sellPacksCommand = withSendFlags(
  withTermFlags(collectionCommand("sell-packs"), "none"),
)
  .description("put a pack on sale, or end its sale")
  .requiredOption("--pack <id>", "the pack's number", idArgument)
  .option("--total <count>", "how many packs can be bought in all", totalArgument)
  .addOption(new Option("--close", "end the sale now").conflicts(TERMS))
  .action(sellPacks);
