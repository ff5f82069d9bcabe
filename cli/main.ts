import { Command } from "commander";
import { explainError } from "#lib/chain/errors/explain.ts";
import manifest from "../package.json" with { type: "json" };
import { createCommand } from "./commands/create.ts";
import { deployCommand } from "./commands/deploy.ts";
import { dropsCommand } from "./commands/drops.ts";
import { givePacksCommand } from "./commands/give-packs.ts";
import { inviteCommand } from "./commands/invite.ts";
import { levelsCommand } from "./commands/levels.ts";
import { mintCommand } from "./commands/mint.ts";
import { packsCommand } from "./commands/packs.ts";
import { sellPacksCommand } from "./commands/sell-packs.ts";
import { snapshotCommand } from "./commands/snapshot.ts";
import { startCommand } from "./commands/start.ts";
import { progress } from "./output.ts";

const commands = [
  startCommand,
  deployCommand,
  createCommand,
  mintCommand,
  inviteCommand,
  dropsCommand,
  levelsCommand,
  packsCommand,
  givePacksCommand,
  sellPacksCommand,
  snapshotCommand,
];

const program = new Command("keepsake").description(manifest.description).version(manifest.version);
for (const command of commands) program.addCommand(command);

// A reader such as `head` may leave before the output ends.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  progress(explainError(error));
  process.exitCode = 1;
}
