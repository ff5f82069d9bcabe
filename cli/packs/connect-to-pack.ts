import type { Address } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { CONTRACT_MISSING, type Pack } from "#lib/rewards/packs/pack.ts";
import { countPacks, findPacks, readPack } from "#lib/rewards/packs/read-packs.ts";
import type { Connection } from "../connect.ts";
import { findShared } from "../find-shared.ts";
import { openCollection } from "../mint/open-collection.ts";
import type { SharedOptions } from "../options.ts";
import type { SendFlags } from "../send-plan.ts";

export interface PackOptions extends SharedOptions, SendFlags {
  collection: Address;
  pack: number;
}

/** Connects to the chain, and finds a kind of pack there. */
export async function connectToPack(options: PackOptions): Promise<[Connection, Pack]> {
  const { collection, dataDir, pack: id } = options;
  const connection = await openCollection(options, collection);
  const { client } = connection;
  const factory = await findShared(connection, dataDir, "packsFactory", CONTRACT_MISSING);
  const place = await findPacks(client, factory, collection);
  if (id >= (await countPacks(client, place))) {
    throw new UserError(`The collection has no pack ${id}. Define it with \`keepsake packs\`.`);
  }
  return [connection, await readPack(client, place, id)];
}
