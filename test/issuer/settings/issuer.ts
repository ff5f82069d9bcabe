import type { Address } from "viem";
import {
  type CollectionSettings,
  readCollectionSettings,
} from "#lib/issuer/settings/read-settings.ts";
import { planSetting, type Setting } from "#lib/issuer/settings/setting.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import type { DeployedChain } from "../../support/deployed-chain.ts";
import { sendAll } from "../../support/transactions.ts";

/** A collection, and its owner's hands. */
export interface Issuer {
  collection: Address;
  settings(): Promise<CollectionSettings>;
  /** Sends as demo account `by`: the owner, unless given. */
  send(change: Setting | { calls: Call[] }, by?: number): Promise<void>;
}

export async function newIssuer(chain: DeployedChain): Promise<Issuer> {
  return issuerOf(chain, await chain.newCollection());
}

export function issuerOf(
  chain: Pick<DeployedChain, "client" | "controls" | "signer">,
  collection: Address,
): Issuer {
  return {
    collection,
    settings: () => readCollectionSettings(chain.client, collection),
    async send(change, by = 1) {
      await sendAll(chain, "calls" in change ? change : planSetting(collection, change), by);
    },
  };
}
