import { type Address, type PublicClient, zeroAddress } from "viem";
import type { Signer } from "#lib/chain/clients.ts";
import { demoAccounts } from "#lib/chain/local.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { nativeCurrency } from "#lib/rewards/drops/currency.ts";
import { NEVER } from "#lib/rewards/drops/drop.ts";
import { planDefinePack } from "#lib/rewards/packs/define-pack.ts";
import { planGiveToList } from "#lib/rewards/packs/give-packs.ts";
import { findPacks } from "#lib/rewards/packs/read-packs.ts";
import { planStartSale } from "#lib/rewards/packs/sell-packs.ts";
import type { Deployment } from "#lib/site/settings.ts";

const BOOSTER = {
  name: "Rock Pool",
  cardsPerPack: 5,
  odds: [
    { name: "Limpet", level: 1, weight: 24 },
    { name: "Periwinkle", level: 1, weight: 20 },
    { name: "Hermit Crab", level: 1, weight: 18 },
    { name: "Anemone", level: 2, weight: 14 },
    { name: "Starfish", level: 2, weight: 11 },
    { name: "Seahorse", level: 3, weight: 8 },
    { name: "Octopus", level: 5, weight: 4 },
    { name: "Mermaid’s Purse", level: 10, weight: 1 },
  ],
};

/** Every demo account has a pack to open, and anyone can take more. */
export async function seedPacks(
  client: PublicClient,
  issuer: Signer,
  { packsFactory }: Deployment,
  collection: Address,
): Promise<void> {
  if (!packsFactory) return;
  async function send({ calls }: TransactionPlan): Promise<void> {
    for (const { to, data } of calls) {
      await issuer.sendTransactionSync({ to, data, throwOnReceiptRevert: true });
    }
  }

  const { address: account } = issuer.account;
  const place = await findPacks(client, packsFactory, collection);
  const { pack, ...definition } = await planDefinePack(client, place, account, BOOSTER);
  await send(definition);

  const gifts = demoAccounts.map(({ address }) => ({ to: address, amount: 1 }));
  await send(await planGiveToList(client, pack, { account, gifts, occasion: "Welcome" }));
  const free = { price: 0n, currency: nativeCurrency(issuer.chain), payout: zeroAddress };
  const sale = { ...free, opensAt: 0, closesAt: NEVER, total: 200, perWallet: 3 };
  await send(await planStartSale(client, pack, sale));
}
