import assert from "node:assert/strict";
import { after, describe, it } from "node:test";
import { readCard } from "#lib/collection/cards/read-card.ts";
import { custodyOf } from "#lib/collection/holding/custody.ts";
import { planGrant } from "#lib/holder/approvals/grant.ts";
import type { ChosenCard } from "#lib/holder/transfers/chosen-card.ts";
import { readStraying } from "#lib/holder/transfers/deposit.ts";
import { planSend } from "#lib/holder/transfers/send.ts";
import { deploy } from "#runtime/deploy/deploy.ts";
import { readRelease } from "../releases/fixture.ts";
import { accessDeployment } from "../support/deployed-chain.ts";
import { startReleasedChain } from "../support/released-chain.ts";
import { idleFor, newAddress, newClub, runPlan } from "./club.ts";

const first = await startReleasedChain(readRelease("v1"));
after(() => first.stop());
const { client, dataDir, deployment } = first;
const upgraded = await deploy({ client, signer: first.signer(), dataDir });
const second = { ...first, ...accessDeployment(first, upgraded) };

const [ann, bob, market, vault] = [newAddress(), newAddress(), newAddress(), newAddress()];

const planDeposit = (cards: ChosenCard[], startsClocks: boolean) =>
  planSend(client, { account: bob, cards, to: vault, levels: deployment.levels, startsClocks });

async function standingOf({ collection, id }: ChosenCard) {
  const card = await readCard(client, { address: collection, name: "" }, BigInt(id));
  assert.ok(card);
  return [card.owner, card.holder, custodyOf(card)];
}

for (const [generation, chain, whenHandedIn] of [
  ["first", first, "custodian"],
  ["second", second, "strayed"],
] as const) {
  describe(`a deposit in a collection of the ${generation} generation`, () => {
    /** Bob has bought Ann's King through the market, and was given a Rook of his own. */
    async function afterSale() {
      const club = await newClub(chain);
      for (const custodian of [market, vault]) await club.whitelist(custodian);
      const [king, rook] = [await club.mint("King", ann), await club.mint("Rook", bob)];
      await idleFor(chain, 30);
      await club.transfer(king, ann, market);
      await club.transfer(king, market, bob);
      return { club, king, rook };
    }

    it("is offered a new clock only for a bought card on its way to a custodian", async () => {
      const { king, rook } = await afterSale();
      const offered = async (to: typeof vault) =>
        (await readStraying(client, { account: bob, cards: [king, rook], to })).map(({ id }) => id);
      assert.deepEqual([await offered(vault), await offered(ann)], [[king.id], []]);

      const grant = (card: ChosenCard) =>
        planGrant(client, { account: bob, operator: vault, card, reach: "one" });
      assert.match(`${(await grant(king)).warnings}`, /first choose “Start my clock”/);
      assert.doesNotMatch(`${(await grant(rook)).warnings}`, /clock/);
    });

    it("warns a buyer who leaves the earlier holder's clock running", async () => {
      const { king } = await afterSale();
      const plan = await planDeposit([king], false);
      assert.match(`${plan.warnings}`, /“King” would not count for you/);
      await runPlan(chain, bob, plan);
      assert.deepEqual(await standingOf(king), [vault, ann, whenHandedIn]);
    });

    it("starts the buyer's clock first if asked, and no other", async () => {
      const { club, king, rook } = await afterSale();
      const rookClock = await club.clockOf(rook);
      const plan = await planDeposit([king, rook], true);
      assert.deepEqual(plan.warnings, []);
      assert.match(
        `${plan.effects}`,
        /King #0: This restarts a 30-day.*Rook #1: The clock is kept/,
      );
      await runPlan(chain, bob, plan);
      assert.deepEqual(await standingOf(king), [vault, bob, "custodian"]);
      assert.deepEqual(await club.clockOf(rook), rookClock);
    });
  });
}
