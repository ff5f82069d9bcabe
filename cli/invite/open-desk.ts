import type { Address } from "viem";
import { CONTRACT_MISSING, type Place } from "#lib/rewards/invitations/place.ts";
import type { Connection } from "../connect.ts";
import { findShared } from "../find-shared.ts";
import { openCollection } from "../mint/open-collection.ts";
import { idleSigner } from "../signing.ts";
import type { InviteOptions } from "./options.ts";

/** A collection's invitations, and the way to their chain. */
export interface Desk extends Connection {
  place: Place;
}

export async function openDesk(collection: Address, options: InviteOptions): Promise<Desk> {
  const connection = await openCollection(options, collection);
  const contract = await findShared(connection, options.dataDir, "invitations", CONTRACT_MISSING);
  if (!options.dryRun && !options.status) await idleSigner(connection);
  return { ...connection, place: { chainId: connection.chain.id, contract, collection } };
}
