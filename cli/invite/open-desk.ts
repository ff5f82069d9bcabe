import type { Address } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { waitUntilIdle } from "#lib/chain/transactions/send-and-wait.ts";
import { CONTRACT_MISSING, type Place } from "#lib/rewards/invitations/place.ts";
import { creationOf } from "#runtime/deploy/creation.ts";
import { readRecord } from "#runtime/deploy/record.ts";
import { type Connection, signerFor } from "../connect.ts";
import { openCollection } from "../mint/open-collection.ts";
import { progress } from "../output.ts";
import type { InviteOptions } from "./options.ts";

/** A collection's invitations, and the way to their chain. */
export interface Desk extends Connection {
  place: Place;
}

/** A secretary's computer has no record of the site, but sites share the contract. */
async function findContract({ client, chain }: Connection, dataDir: string): Promise<Address> {
  const record = await readRecord(dataDir, chain.id);
  if (record?.contracts.invitations) return record.contracts.invitations;
  if (record) throw new UserError(CONTRACT_MISSING);

  const shared = await creationOf(client, "invitations", {});
  if (shared && !shared.transaction) return shared.sharedAddress;
  throw new UserError(
    `${CONTRACT_MISSING} If that was done, name the site's data folder with --data-dir.`,
  );
}

export async function openDesk(collection: Address, options: InviteOptions): Promise<Desk> {
  const connection = await openCollection(options, collection);
  const contract = await findContract(connection, options.dataDir);
  if (!options.dryRun && !options.status) {
    // What a killed run left pending must count before anything is planned.
    const { address } = signerFor(connection).account;
    await waitUntilIdle(connection.client, address, () =>
      progress("Waiting for an earlier transaction…"),
    );
  }
  return { ...connection, place: { chainId: connection.chain.id, contract, collection } };
}
