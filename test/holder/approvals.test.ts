import assert from "node:assert/strict";
import { after, describe, it } from "node:test";
import { type Address, zeroAddress } from "viem";
import { type Grant, planGrant } from "#lib/holder/approvals/grant.ts";
import type { ChosenApproval } from "#lib/holder/approvals/reach.ts";
import { planRevoke } from "#lib/holder/approvals/revoke.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import type { ChosenCard } from "#lib/holder/transfers/chosen-card.ts";
import { compile } from "../support/compile.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { newAddress, newClub, runPlan } from "./club.ts";

const chain = await startDeployedChain();
after(() => chain.stop());
const [ann, bob] = [newAddress(), newAddress()];
const market = chain.deployment.factory;

const grant = (card: ChosenCard, operator: Address, reach: Grant["reach"]) =>
  planGrant(chain.client, { account: ann, card, operator, reach });
const revoke = (...approvals: ChosenApproval[]) =>
  planRevoke(chain.client, { account: ann, approvals });
const forOne = (card: ChosenCard, operator: Address) => ({
  ...card,
  operator,
  tokenId: card.id,
  cardName: card.name,
});
const forAll = (card: ChosenCard, operator: Address) => ({
  ...card,
  operator,
  tokenId: null,
  cardName: null,
});

describe("granting", () => {
  it("for one card says whose approval it replaces", async () => {
    const club = await newClub(chain);
    const king = await club.mint("King", ann);
    await club.approve(king, ann, market);
    const plan = await grant(king, bob, "one");
    assert.match(plan.effects.join(), new RegExp(`that of ${market.slice(0, 6)}.* ends`));
    assert.match(String(plan.warnings), /take this card.*a person's account/);

    await runPlan(chain, ann, plan);
    assert.equal(await club.read.getApproved([0n]), bob);
    assert.equal(await club.read.isApprovedForAll([ann, bob]), false);
    await assert.rejects(grant(king, bob, "one"), /may move King already/);
  });

  it("for all says how far it reaches", async () => {
    const club = await newClub(chain);
    const king = await club.mint("King", ann);
    await club.mintMany(2, ann);
    const plan = await grant(king, market, "all");
    assert.match(
      String(plan.warnings),
      /the 3 cards you have there now, and every one you get later/,
    );
    assert.doesNotMatch(String(plan.warnings), /person's account/);

    await runPlan(chain, ann, plan);
    assert.equal(await club.read.isApprovedForAll([ann, market]), true);
    await assert.rejects(grant(king, market, "all"), /already/);
  });

  it("is refused for a filtered operator, oneself, or a card that has moved", async () => {
    const club = await newClub(chain);
    const king = await club.mint("King", ann);
    await club.block(market);
    await assert.rejects(grant(king, market, "one"), /filters this address.*issuer has blocked/);
    await assert.rejects(grant(king, market, "all"), /filters this address/);
    await assert.rejects(grant(king, ann, "all"), /your own account/);
    await club.transfer(king, ann, bob);
    await assert.rejects(grant(king, newAddress(), "one"), /another owner/);
  });

  it("warns when the validator would make it useless", async () => {
    const club = await newClub(chain);
    const [king, validator] = [await club.mint("King", ann), newAddress()];
    const bytecode = compile(`${import.meta.dirname}/../issuer/settings`, "OwnersOnlyValidator");
    await chain.controls.setCode({ address: validator, bytecode });
    await club.asIssuer(collectionCall("setTransferValidator", [validator]));
    assert.match(String((await grant(king, market, "all")).warnings), /no use.*only owners may/);
  });
});

describe("revoking", () => {
  it("ends both kinds, filtered or not, in one transaction for each collection", async () => {
    const [club, other] = [await newClub(chain), await newClub(chain, "Go Club")];
    const [king, stone] = [await club.mint("King", ann), await other.mint("Stone", ann)];
    await club.approve(king, ann, market);
    await club.approveAll(ann, market);
    await other.approveAll(ann, bob);
    await club.block(market);

    const plan = await revoke(forOne(king, market), forAll(stone, bob), forAll(king, market));
    assert.deepEqual([plan.calls.length, plan.warnings], [2, []]);
    await runPlan(chain, ann, plan);
    assert.equal(await club.read.getApproved([0n]), zeroAddress);
    assert.equal(await club.read.isApprovedForAll([ann, market]), false);
    assert.equal(await other.read.isApprovedForAll([ann, bob]), false);
  });

  it("says when the operator keeps an approval for all", async () => {
    const club = await newClub(chain);
    const king = await club.mint("King", ann);
    await club.approve(king, ann, bob);
    await club.approveAll(ann, bob);
    const { warnings } = await revoke(forOne(king, bob));
    assert.match(String(warnings), /can still move all cards in Chess Club/);
  });

  it("leaves alone what has ended, and a newer approval in its place", async () => {
    const club = await newClub(chain);
    const [king, rook] = [await club.mint("King", ann), await club.mint("Rook", ann)];
    await club.approve(king, ann, market);
    await club.approve(rook, ann, bob);
    await assert.rejects(revoke(forOne(king, bob), forAll(king, bob)), /nothing left to revoke/);

    await runPlan(chain, ann, await revoke(forOne(king, bob), forOne(rook, bob)));
    assert.equal(await club.read.getApproved([0n]), market);
    assert.equal(await club.read.getApproved([1n]), zeroAddress);
  });
});
