import { Option } from "commander";
import { inviteSheet } from "../invite/invite-sheet.ts";
import { replaceLinks, showStatus, withdrawLinks } from "../invite/manage-links.ts";
import { type InviteOptions, siteArgument } from "../invite/options.ts";
import { withSheetFlags } from "../mint/sheet-flags.ts";
import { addressArgument, keepsakeCommand } from "../options.ts";
import { endArgument } from "../time-arguments.ts";

const WHO = "an email, a line of the file or `all` (repeatable)";

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const inviteCommand = withSheetFlags(keepsakeCommand("invite"))
  .description(
    "give each row of a sheet a personal link to its cards, or follow up a file of links",
  )
  .option("--collection <address>", "the collection to invite to", addressArgument)
  .option("--site <url>", "the site's address, as members open it", siteArgument)
  .option("--out <file>", "the file of links, as CSV: secret, and read again by the next run")
  .option("--print <file>", "also save a page of QR cards, as HTML")
  .option("--expires <date>", "the last day (UTC) or moment for the new links", endArgument)
  .option("--skip-addressed", "leave out the rows that have an address, to mint those")
  .option("--replace-changed", "replace a link whose row now names another card")
  .option("--status", "given a file of links, show who has claimed; --out adds it to each row")
  .addOption(
    new Option("--withdraw <who>", `given a file of links, stop the link of ${WHO}`)
      .argParser(collect)
      .conflicts(["status", "replace"]),
  )
  .addOption(
    new Option("--replace <who>", `given a file of links, make a new link for ${WHO}`)
      .argParser(collect)
      .conflicts("status"),
  )
  .option("--dry-run", "say what would happen, and save and send nothing")
  .option("--yes", "don't ask before sending")
  .action((file: string, options: InviteOptions) => {
    if (options.status) return showStatus(file, options);
    if (options.withdraw) return withdrawLinks(file, options.withdraw, options);
    if (options.replace) return replaceLinks(file, options.replace, options);
    return inviteSheet(file, options);
  });
