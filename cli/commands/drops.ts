import { Command } from "commander";
import { parseCardName, parseUpTo } from "#lib/issuer/settings/parse-inputs.ts";
import type { DropKind } from "#lib/rewards/drops/drop.ts";
import { MAX_LINKS } from "#lib/rewards/drops/links.ts";
import { parseDays } from "#lib/rewards/parse-inputs.ts";
import { argumentFrom, idArgument } from "../argument.ts";
import { createAllowlistDrop, createDrop, type CreateOptions } from "../drops/create-drop.ts";
import { createLinkDrop } from "../drops/create-link-drop.ts";
import { closeDrop, finishDrop, listDrops } from "../drops/manage-drops.ts";
import { siteArgument } from "../invite/options.ts";
import { withListFlags } from "../mint/sheet-flags.ts";
import { rewardCommand } from "../open-rewards.ts";
import { withSendFlags } from "../send-plan.ts";
import { totalArgument, withTermFlags } from "../terms.ts";

type Counted = CreateOptions & { total: number };

const AGAIN = ["--again", "create it even if the collection has one just like it"] as const;
const TOTAL = ["--total <count>", "how many cards can be claimed in all", totalArgument] as const;

function kindCommand(kind: DropKind, description: string): Command {
  const command = rewardCommand(kind)
    .description(description)
    .requiredOption("--name <name>", "the name of its cards", argumentFrom(parseCardName));
  return withSendFlags(withTermFlags(command, kind === "holders" ? "none" : "1"));
}

const open = kindCommand("open", "a drop for anyone")
  .requiredOption(...TOTAL)
  .option(...AGAIN)
  .action((options: Counted) => createDrop({ kind: "open", total: options.total }, options));

const allowlist = withListFlags(kindCommand("allowlist", "a drop for the addresses in a sheet"))
  .argument("<file>", "a sheet with a column of addresses, which become public")
  .option("--total <count>", "how many cards in all (default: enough for the list)", totalArgument)
  .option(...AGAIN)
  .action(createAllowlistDrop);

const links = kindCommand("links", "a drop for whoever has one of its links")
  .requiredOption(
    "--total <count>",
    "how many links to make, each for one card",
    argumentFrom((text) => parseUpTo(MAX_LINKS, text)),
  )
  .requiredOption("--site <url>", "the site's address, as members open it", siteArgument)
  .requiredOption("--out <file>", "the file of links, as CSV: secret, and never overwritten")
  .option("--print <file>", "also save a page of QR cards, as HTML")
  .action(createLinkDrop);

const holders = kindCommand("holders", "a drop of one card for each card held long enough")
  .requiredOption(
    "--min-days <days>",
    "how long a card must have been held",
    argumentFrom(parseDays),
  )
  .requiredOption(...TOTAL)
  .option(...AGAIN)
  .action((options: Counted & { minDays: number }) =>
    createDrop({ kind: "holders", total: options.total, heldFor: options.minDays }, options),
  );

const create = new Command("create").description("create a drop of one of four kinds");
for (const kind of [open, allowlist, links, holders]) create.addCommand(kind);

const list = rewardCommand("list").description("list a collection's drops").action(listDrops);

const finish = withSendFlags(withListFlags(rewardCommand("finish")))
  .description("publish the rest of a list that was cut short")
  .argument("<id>", "the drop's number", idArgument)
  .argument("<file>", "the sheet of addresses, or the file of links, that it was created with")
  .action(finishDrop);

const close = withSendFlags(rewardCommand("close"))
  .description("end a drop for good")
  .argument("<id>", "the drop's number", idArgument)
  .action(closeDrop);

export const dropsCommand = new Command("drops").description(
  "create, list and close drops, from which people claim cards for themselves",
);
for (const command of [create, list, finish, close]) dropsCommand.addCommand(command);
