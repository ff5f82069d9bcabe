import type { Address, Hash } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { readChainHead } from "#lib/chain/clock.ts";
import { dropTitle } from "#lib/rewards/drops/describe.ts";
import { type Drop, DROP_STATE_LABELS } from "#lib/rewards/drops/drop.ts";
import { listedDrop } from "#lib/rewards/drops/listed-drop.ts";
import { type DropsRef, readDrop } from "#lib/rewards/drops/read-drops.ts";
import { quote } from "#lib/sheets/table.ts";
import type { Connection } from "../connect.ts";
import { findShared } from "../find-shared.ts";
import { openCollection } from "../mint/open-collection.ts";
import type { SharedOptions } from "../options.ts";
import { printResult } from "../output.ts";
import type { SendFlags } from "../send-plan.ts";

const MISSING =
  "This chain has no contract for drops yet. A site's operator adds it with `keepsake deploy`.";

export interface DropsOptions extends SharedOptions, SendFlags {
  collection: Address;
}

/** A collection's drops, and the way to their chain. */
export interface Drops extends Connection {
  ref: DropsRef;
}

export async function openDrops(options: DropsOptions): Promise<Drops> {
  const { collection, dataDir } = options;
  const connection = await openCollection(options, collection);
  const contract = await findShared(connection, dataDir, "drops", MISSING);
  return { ...connection, ref: { chainId: connection.chain.id, contract, collection } };
}

export async function requireDrop({ client, ref }: Drops, id: number): Promise<Drop> {
  const drop = await readDrop(client, { ...ref, id });
  if (drop) return drop;
  throw new UserError(`The collection has no drop ${id}. See \`keepsake drops list\`.`);
}

/** Ends a command: `news` of a drop, and how it stands now. */
export async function reportDrop(
  drops: Drops,
  id: number,
  options: DropsOptions,
  { news, ...fields }: { news: string; transactions: Hash[]; out?: string },
): Promise<void> {
  const [drop, { time }] = await Promise.all([requireDrop(drops, id), readChainHead(drops.client)]);
  const listed = listedDrop(drop, time);
  const standing = `${DROP_STATE_LABELS[listed.state]}: ${listed.path}`;
  printResult(
    options,
    { ...listed, ...fields },
    `Drop ${id}, ${quote(dropTitle(drop))}, ${news}\n${standing}`,
  );
}
