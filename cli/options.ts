import { Command, InvalidArgumentError, Option } from "commander";
import type { Address } from "viem";
import { parseAddress } from "#lib/chain/parse-address.ts";
import { DEFAULT_DATA_DIR } from "#runtime/data/data-folder.ts";

export interface SharedOptions {
  rpcUrl?: string;
  dataDir: string;
  json?: boolean;
}

/** A subcommand with the options that all of them take. */
export function keepsakeCommand(name: string): Command {
  return new Command(name)
    .addOption(
      new Option("--rpc-url <url>", "the chain to use (default: the local chain)").env(
        "KEEPSAKE_RPC_URL",
      ),
    )
    .option("--data-dir <folder>", "where Keepsake keeps its data", DEFAULT_DATA_DIR)
    .option("--json", "print one JSON value, and progress on standard error");
}

/** A subcommand that is about one collection. */
export function collectionCommand(name: string): Command {
  return keepsakeCommand(name).requiredOption(
    "--collection <address>",
    "the collection",
    addressArgument,
  );
}

/** Parses an option's value for commander. */
export function addressArgument(text: string): Address {
  const { address, problem } = parseAddress(text);
  if (!address) throw new InvalidArgumentError(problem);
  return address;
}
