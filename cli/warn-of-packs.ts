import type { Minting } from "#lib/chain/transactions/plan.ts";
import { warnOfSealedPacks } from "#lib/rewards/packs/room.ts";
import type { Connection } from "./connect.ts";
import { lookUpShared } from "./find-shared.ts";

/** What the console's review would say of the room that sealed packs need. */
export function warnOfPacks(
  connection: Connection,
  dataDir: string,
  minting?: Minting,
): Promise<string[]> {
  return warnOfSealedPacks(connection.client, minting, () =>
    lookUpShared(connection, dataDir, "packsFactory"),
  );
}
