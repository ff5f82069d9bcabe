import { type Address, type PublicClient, zeroAddress } from "viem";
import type { Signer } from "#lib/chain/clients.ts";
import { planCreateDrop } from "#lib/rewards/drops/create-drop.ts";
import { nativeCurrency } from "#lib/rewards/drops/currency.ts";
import { demoLinkKeys } from "#lib/rewards/drops/demo-links.ts";
import { NEVER } from "#lib/rewards/drops/drop.ts";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { planSetSchedule } from "#lib/rewards/levels/set-schedule.ts";
import type { Deployment } from "#lib/site/settings.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { LINK_DROP_ID } from "./link.ts";

const STEPS = [
  { level: 2, heldFor: 30 * SECONDS_PER_DAY },
  { level: 3, heldFor: 180 * SECONDS_PER_DAY },
  { level: 5, heldFor: 365 * SECONDS_PER_DAY },
];

/** Leaves a visitor something to do: levels that wait to be applied, and cards to claim. */
export async function seedRewards(
  client: PublicClient,
  issuer: Signer,
  { chainId, levels, drops }: Deployment,
  collection: Address,
): Promise<void> {
  async function send({ calls }: TransactionPlan): Promise<void> {
    for (const { to, data } of calls) {
      await issuer.sendTransactionSync({ to, data, throwOnReceiptRevert: true });
    }
  }

  await send(await planSetSchedule(client, { contract: levels, collection }, STEPS));
  const free = {
    ...{ chainId, contract: drops, collection, opensAt: 0, closesAt: NEVER, heldFor: 0 },
    ...{ price: 0n, currency: nativeCurrency(issuer.chain), payout: zeroAddress },
  };
  const entries = demoLinkKeys().map(({ address }) => address);
  const total = entries.length;
  for (const terms of [
    { id: 0, kind: "open", name: "Welcome Aboard", total: 100, perWallet: 1 },
    { id: LINK_DROP_ID, kind: "links", name: "First Visit", total, perWallet: total, entries },
  ] as const) {
    await send(await planCreateDrop(client, { ...free, ...terms }));
  }
}
