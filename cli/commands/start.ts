import { type Command, Option } from "commander";
import { LOCAL_CHAIN_PORT } from "#lib/chain/local.ts";
import { DEFAULT_ROOM_SIZE } from "#runtime/app/gate-settings.ts";
import { LOOPBACK } from "#runtime/process/ports.ts";
import { keepsakeCommand } from "../options.ts";
import { progress } from "../output.ts";
import { runUntilStopped } from "../start/lifetime.ts";
import { runSite } from "../start/run-site.ts";
import { MAX_INDEX_INTERVAL, readStartSettings } from "../start/settings.ts";
import { MAX_GWEI } from "../start/sponsor.ts";

/** An option that may also come from the environment: `--ens-rpc-url` as KEEPSAKE_ENS_RPC_URL. */
function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`KEEPSAKE_${option.name().replaceAll("-", "_").toUpperCase()}`);
}

export const startCommand: Command = keepsakeCommand("start")
  .description("run the local chain, the index and the app; with --rpc-url, the last two")
  .addOption(setting("--port <port>", "the app's port").default(3000))
  .addOption(setting("--chain-port <port>", "the local chain's port").default(LOCAL_CHAIN_PORT))
  .addOption(
    setting("--host [address]", "where the app listens; alone, on every interface")
      .default(LOOPBACK)
      .preset("0.0.0.0"),
  )
  .option("--no-demo", "leave the demo collection out of a new local chain")
  .option("--dev", "reload the app when its source changes (in a checkout)")
  .addOption(setting("--site-url <url>", "the site's public address, for pictures of shared links"))
  .addOption(setting("--public-rpc-url <url>", "an endpoint that browsers and wallets may see"))
  .addOption(setting("--ens-rpc-url <url>", "an Ethereum endpoint for ENS names"))
  .addOption(setting("--walletconnect-id <id>", "turn WalletConnect on"))
  .addOption(setting("--only-collections <addresses>", "show only these, separated by commas"))
  .addOption(setting("--only-creators <addresses>", "show only what these accounts created"))
  .addOption(setting("--trust-proxy <addresses>", "believe X-Forwarded-For from these proxies"))
  .addOption(
    setting(
      "--room-size <members>",
      `how many may share one address (default: ${DEFAULT_ROOM_SIZE})`,
    ),
  )
  .addOption(setting("--sponsor-budget <amount>", "the most to pay in members' fees in 24 hours"))
  .addOption(
    setting("--sponsor-max-gas-price <gwei>", `pay no more for gas (default: ${MAX_GWEI})`),
  )
  .option("--sponsor-open-drops", "pay for claims of open drops too")
  .option("--no-sponsor", "pay no fees, even on the local chain")
  .addOption(setting("--index-rpc-url <url>", "an endpoint for the index alone"))
  .addOption(
    setting(
      "--index-interval <seconds>",
      `how often the index looks: 1 (default) to ${MAX_INDEX_INTERVAL}`,
    ),
  )
  .option("--index-only", "run only the index, on --host and --port")
  .addOption(setting("--index-url <url>", "run only the app, on an index that runs elsewhere"))
  .addHelpText(
    "after",
    "\nWith DATABASE_URL set, the index runs on that PostgreSQL database.\n" +
      "With KEEPSAKE_SPONSOR_KEY set, the app pays members' fees with that key.",
  )
  .action(async (flags: object) => {
    const settings = readStartSettings(flags);
    await runUntilStopped((lifetime) => runSite(settings, lifetime));
    progress("Keepsake has stopped.");
  });
