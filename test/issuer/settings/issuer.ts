import assert from "node:assert/strict";
import type { Address } from "viem";
import {
  type CollectionSettings,
  readCollectionSettings,
} from "#lib/issuer/settings/read-settings.ts";
import { planSetting, type Setting } from "#lib/issuer/settings/setting.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import type { DeployedChain } from "../../support/deployed-chain.ts";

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
  chain: Pick<DeployedChain, "client" | "signer">,
  collection: Address,
): Issuer {
  return {
    collection,
    settings: () => readCollectionSettings(chain.client, collection),
    async send(change, by = 1) {
      const { calls } = "calls" in change ? change : planSetting(collection, change);
      for (const { to, data } of calls) {
        const hash = await chain.signer(by).sendTransaction({ to, data });
        const { status } = await chain.client.waitForTransactionReceipt({ hash });
        assert.equal(status, "success");
      }
    },
  };
}
