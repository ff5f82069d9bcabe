import type { Command } from "commander";
import { type Address, getAddress } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { readRecord } from "#runtime/deploy/record.ts";
import type { Connection } from "./connect.ts";
import { openCollection } from "./mint/open-collection.ts";
import { collectionCommand } from "./options.ts";
import type { SendFlags } from "./send-plan.ts";
import { type AppOptions, appUrlOption, askSite, askStatus } from "./site.ts";

export interface RewardOptions extends AppOptions, SendFlags {
  collection: Address;
}

/** A subcommand about a collection's drops or levels. */
export function rewardCommand(name: string): Command {
  return collectionCommand(name).addOption(
    appUrlOption("the collection's site, unless it is the data folder's"),
  );
}

/**
 * Connects to the chain, and finds the contract that the collection's site uses. A site keeps the
 * one of the release that set it up, so a guess could put a drop where the site never looks.
 */
export async function openRewards(
  name: "drops" | "levels",
  options: RewardOptions,
  /** The site to ask if neither flag says where to look. */
  fallbackUrl?: string,
): Promise<Connection & { contract: Address }> {
  const { collection, dataDir } = options;
  const connection = await openCollection(options, collection);
  const { chain } = connection;
  const record = options.appUrl ? undefined : await readRecord(dataDir, chain.id);
  const recorded = record?.contracts[name];
  if (recorded) return { ...connection, contract: recorded };

  const appUrl = options.appUrl ?? fallbackUrl;
  if (!appUrl) {
    throw new UserError(
      `There is no record here of a site on ${chain.name}. Name the collection's site with --app-url, or its data folder with --data-dir.`,
    );
  }
  await askStatus(appUrl, chain.id);
  const path = `/collections/${collection}/${name}`;
  const { contract } = await askSite<{ contract: string }>(appUrl, path, "contract");
  return { ...connection, contract: getAddress(contract) };
}
