import assert from "node:assert/strict";
import type { Address } from "viem";
import { NEVER } from "#lib/rewards/drops/drop.ts";
import { type NewPack, planDefinePack } from "#lib/rewards/packs/define-pack.ts";
import { planGiveToOne } from "#lib/rewards/packs/give-packs.ts";
import { openingIn, planOpen } from "#lib/rewards/packs/open-packs.ts";
import { type Pack, packsReader } from "#lib/rewards/packs/pack.ts";
import { findPacks } from "#lib/rewards/packs/read-packs.ts";
import { readSale, type SaleTerms } from "#lib/rewards/packs/sale.ts";
import { planStartSale } from "#lib/rewards/packs/sell-packs.ts";
import type { DeployedChain } from "../../support/deployed-chain.ts";
import { contractAt, sendAll } from "../../support/transactions.ts";
import { FREE_OPEN_DROP } from "../club.ts";

type Chain = Pick<DeployedChain, "client" | "controls" | "signer" | "address" | "deployment">;

export const ODDS = [
  { name: "Queen", level: 5, weight: 10 },
  { name: "Pawn", level: 1, weight: 60 },
  { name: "Knight", level: 2, weight: 30 },
];

/** A collection of the first demo account's, and what the tests of packs do with it. */
export function studioOf(chain: Chain, collection: Address) {
  const { client, deployment } = chain;
  const place = () => findPacks(client, deployment.packsFactory, collection);

  async function plan(changes: Partial<NewPack> = {}, by = 1) {
    const wanted = { name: "Booster", cardsPerPack: 5, odds: ODDS, ...changes };
    return planDefinePack(client, await place(), chain.address(by), wanted);
  }

  return {
    ...{ collection, place, plan, ...contractAt(chain, collection) },
    async define(changes?: Partial<NewPack>): Promise<Pack> {
      const definition = await plan(changes);
      await sendAll(chain, definition);
      return definition.pack;
    },
    give: async (pack: Pack, to: Address, amount = 1) =>
      sendAll(chain, await planGiveToOne(client, pack, { to, amount })),
    async sell(pack: Pack, terms: Partial<SaleTerms> = {}) {
      const { price, currency, payout } = FREE_OPEN_DROP;
      const sale = {
        price,
        currency,
        payout,
        opensAt: 0,
        closesAt: NEVER,
        total: 10,
        perWallet: 3,
      };
      await sendAll(chain, await planStartSale(client, pack, { ...sale, ...terms }));
      return (await readSale(client, deployment.chainId, pack)) ?? assert.fail("There is no sale.");
    },
    /** Only the first step. */
    async open(pack: Pack, by: number, amount = 1) {
      const receipts = await sendAll(chain, await planOpen(client, pack, amount), by);
      return openingIn(receipts, pack, chain.address(by)) ?? assert.fail("Nothing was opened.");
    },
    sealed: async (pack: Pack, owner: Address) =>
      Number(await packsReader(client, pack).balanceOf([owner, BigInt(pack.id)])),
  };
}
