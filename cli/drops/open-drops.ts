import type { Hash } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { readChainHead } from "#lib/chain/clock.ts";
import { dropTitle } from "#lib/rewards/drops/describe.ts";
import { type Drop, DROP_STATE_LABELS } from "#lib/rewards/drops/drop.ts";
import { listedDrop } from "#lib/rewards/drops/listed-drop.ts";
import { type DropsRef, readDrop } from "#lib/rewards/drops/read-drops.ts";
import { quote } from "#lib/sheets/table.ts";
import type { Connection } from "../connect.ts";
import { openRewards, type RewardOptions } from "../open-rewards.ts";
import { printResult } from "../output.ts";

/** A collection's drops, and the way to their chain. */
export interface Drops extends Connection {
  ref: DropsRef;
}

export async function openDrops(options: RewardOptions & { site?: string }): Promise<Drops> {
  const { contract, ...connection } = await openRewards("drops", options, options.site);
  const { collection } = options;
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
  options: RewardOptions,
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
