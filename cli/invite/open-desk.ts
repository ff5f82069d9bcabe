import type { Address } from "viem";
import { waitUntilIdle } from "#lib/chain/transactions/send-and-wait.ts";
import { CONTRACT_MISSING, type Place } from "#lib/rewards/invitations/place.ts";
import { type Connection, signerFor } from "../connect.ts";
import { findShared } from "../find-shared.ts";
import { openCollection } from "../mint/open-collection.ts";
import { progress } from "../output.ts";
import type { InviteOptions } from "./options.ts";

/** A collection's invitations, and the way to their chain. */
export interface Desk extends Connection {
  place: Place;
}

export async function openDesk(collection: Address, options: InviteOptions): Promise<Desk> {
  const connection = await openCollection(options, collection);
  const contract = await findShared(connection, options.dataDir, "invitations", CONTRACT_MISSING);
  if (!options.dryRun && !options.status) {
    // What a killed run left pending must count before anything is planned.
    const { address } = signerFor(connection).account;
    await waitUntilIdle(connection.client, address, () =>
      progress("Waiting for an earlier transaction…"),
    );
  }
  return { ...connection, place: { chainId: connection.chain.id, contract, collection } };
}
