import assert from "node:assert/strict";
import { after, describe, it } from "node:test";
import type { Address } from "viem";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { planSetSchedule } from "#lib/rewards/levels/set-schedule.ts";
import { TRANSACTION_GAS_CAP } from "#lib/chain/transactions/limits.ts";
import type { ChosenCard } from "#lib/holder/transfers/chosen-card.ts";
import { planSend } from "#lib/holder/transfers/send.ts";
import { planStartClock } from "#lib/holder/transfers/start-clock.ts";
import { compile } from "../support/compile.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { delegate, idleFor, newAddress, newClub, runPlan } from "./club.ts";

const chain = await startDeployedChain();
after(() => chain.stop());

const [ann, bob, vault] = [newAddress(), newAddress(), newAddress()];
const [picky, validator] = [newAddress(), newAddress()];
await chain.controls.setCode({
  address: picky,
  bytecode: compile(import.meta.dirname, "PickyReceiver"),
});
await chain.controls.setCode({
  address: validator,
  bytecode: compile(`${import.meta.dirname}/../issuer/settings`, "OwnersOnlyValidator"),
});

const plan = (account: Address, cards: ChosenCard[], to: Address) =>
  planSend(chain.client, { account, cards, to, levels: chain.deployment.levels });

async function send(account: Address, cards: ChosenCard[], to: Address): Promise<string> {
  const made = await plan(account, cards, to);
  await runPlan(chain, account, made);
  return [...made.effects, ...(made.warnings ?? [])].join("\n");
}

describe("what is said of the clock", () => {
  it("counts the days that an idle chain has mined no block for", async () => {
    const club = await newClub(chain);
    const king = await club.mint("King", ann);
    await idleFor(chain, 142);
    assert.match(await send(ann, [king], bob), /This restarts a 142-day clock\./);
    assert.equal((await club.clockOf(king)).holder, bob);
  });

  it("warns of an earned level only when the transfer would lose it", async () => {
    const club = await newClub(chain);
    await club.whitelist(vault);
    const [king, queen] = [await club.mint("King", ann), await club.mint("Queen", ann)];
    await idleFor(chain, 30);
    const young = await club.mint("Pawn", ann);
    const warnings = async (cards: ChosenCard[], to: Address) =>
      (await plan(ann, cards, to)).warnings?.join();
    assert.equal(await warnings([king], bob), "");

    const target = { contract: chain.deployment.levels, collection: club.collection };
    const steps = [{ heldFor: 30 * SECONDS_PER_DAY, level: 2 }];
    await runPlan(chain, chain.address(1), await planSetSchedule(chain.client, target, steps));
    assert.match(await warnings([young, king], bob), /^“King” has earned level 2, which/);
    assert.match(await warnings([king, young, queen], bob), /^2 cards have earned levels/);
    assert.equal(await warnings([young], bob), "");
    assert.equal(await warnings([king], vault), "");
  });

  it("is what the chain then does, for every step among holders and custodians", async () => {
    const club = await newClub(chain);
    const safe = newAddress();
    await club.whitelist(vault);
    await club.whitelist(safe);
    const king = await club.mint("King", ann);
    const said: boolean[] = [];
    let owner = ann;
    for (const to of [vault, safe, ann, vault, bob, ann, vault, bob, vault, bob, newAddress()]) {
      await idleFor(chain, 1);
      const before = await club.clockOf(king);
      const words = await send(owner, [king], to);
      const isKept = (await club.clockOf(king)).heldSince === before.heldSince;
      assert.match(words, isKept ? /The clock is kept/ : /This restarts/);
      said.push(isKept);
      owner = to;
    }
    assert.deepEqual(said, [...Array<boolean>(10).fill(true), false]);
  });

  it("names each card of a few, and sums up many", async () => {
    const [club, other] = [await newClub(chain), await newClub(chain, "Go Club")];
    await other.whitelist(bob);
    const [king, stones] = [await club.mint("King", ann), await other.mintMany(9, ann)];
    await idleFor(chain, 8);

    const few = await plan(ann, [king, ...stones.slice(0, 1)], bob);
    assert.equal(few.effects[1], "King #0: This restarts an 8-day clock.");
    assert.match(few.effects[2] ?? "", /^Go Club #100: The clock is kept, at 8 days/);
    const many = await plan(ann, [king, ...stones], bob);
    assert.match(many.effects[2] ?? "", /^The clock is kept for 9 cards, held for up to 8 days/);
  });
});

describe("a selection", () => {
  it("takes one transaction for each collection", async () => {
    const [club, other] = [await newClub(chain), await newClub(chain, "Go Club")];
    const cards = [...(await club.mintMany(250, ann)), ...(await other.mintMany(2, ann))];
    const made = await plan(ann, cards, bob);
    assert.deepEqual(
      made.calls.map(({ label }) => label),
      ["Chess Club, 250 cards", "Go Club, 2 cards"],
    );
    await runPlan(chain, ann, made);
    assert.equal(await club.read.balanceOf([bob]), 250n);
    assert.equal(await other.read.balanceOf([bob]), 2n);
  });

  it("is split past the gas cap", async () => {
    const club = await newClub(chain);
    const cards = await club.mintMany(6, ann);
    assert.equal((await plan(ann, cards.slice(0, 5), picky)).calls.length, 1);
    const made = await plan(ann, cards, picky);
    assert.equal(made.calls.length, 2);
    for (const { to, data } of made.calls) {
      assert.ok((await chain.client.estimateGas({ account: ann, to, data })) < TRANSACTION_GAS_CAP);
    }
    await runPlan(chain, ann, made);
    assert.equal(await club.read.balanceOf([picky]), 6n);
  });

  it("leaves out what has moved or been burned since it was listed", async () => {
    const club = await newClub(chain);
    const [king, rook, pawn] = [
      await club.mint("King", ann),
      await club.mint("Rook", ann),
      await club.mint("Pawn", ann),
    ];
    await club.transfer(rook, ann, vault);
    await club.as(ann, collectionCall("burn", [BigInt(pawn.id)]));

    await assert.rejects(plan(ann, [pawn], bob), /Pawn #2 is no longer yours to move/);
    assert.match(await send(ann, [king, rook, pawn], bob), /2 cards are no longer yours to move/);
    assert.deepEqual([await club.ownerOf(king), await club.ownerOf(rook)], [bob, vault]);
  });
});

describe("a recipient", () => {
  it("that can't take cards is explained, and offered no way round", async () => {
    const club = await newClub(chain);
    const [king, rook] = [await club.mint("King", ann), await club.mint("Rook", ann)];
    await assert.rejects(
      plan(ann, [king], chain.deployment.factory),
      /a contract that can't take cards/,
    );
    await assert.rejects(plan(ann, [king, rook], picky), /won't take Rook #1.*not that one/);
    await assert.rejects(plan(ann, [king], club.collection), /collection's own address/);
    await assert.rejects(plan(ann, [king], ann), /owns “King” already/);
    assert.match(await send(ann, [king], picky), /only its own code can send them on/);
  });

  it("under EIP-7702 gets the plain transfer only if it lacks the hook", async () => {
    const club = await newClub(chain);
    const [king, smart] = [await club.mint("King", ann), newAddress()];
    await delegate(chain, smart, picky);
    assert.equal((await plan(ann, [king], smart)).action, "Send");

    await delegate(chain, smart, chain.deployment.factory);
    assert.equal((await plan(ann, [king], smart)).action, "Use the plain transfer");
    assert.match(await send(ann, [king], smart), /a person's wallet/);
    assert.equal(await club.ownerOf(king), smart);
  });
});

describe("an approved account", () => {
  it("takes cards or sends them on, by either kind of approval", async () => {
    const club = await newClub(chain);
    const [king, rook] = [await club.mint("King", ann), await club.mint("Rook", ann)];
    await club.approve(king, ann, bob);
    assert.equal((await plan(bob, [king], bob)).title, "Take “King”");
    await assert.rejects(plan(bob, [rook], bob), /no longer yours to move/);
    await send(bob, [king], bob);
    await club.approveAll(ann, bob);
    await send(bob, [rook], vault);
    assert.deepEqual([await club.ownerOf(king), await club.ownerOf(rook)], [bob, vault]);
  });

  it("is told whether the validator or the blocklist stops it", async () => {
    const club = await newClub(chain);
    const king = await club.mint("King", ann);
    await club.approve(king, ann, bob);
    await club.asIssuer(collectionCall("setTransferValidator", [validator]));
    await assert.rejects(plan(bob, [king], vault), /by a validator.*only owners may transfer/);
    await club.block(bob);
    await assert.rejects(plan(bob, [king], vault), /can't be moved\. The issuer has blocked/);
  });
});

describe("starting my clock", () => {
  it("is for the later owner alone, even one without the receiver hook", async () => {
    const club = await newClub(chain);
    const [card, heir] = [await club.mint("King", ann), newAddress()];
    const start = (account: Address) => planStartClock(chain.client, { account, card });
    await assert.rejects(start(ann), /runs for you already/);
    await club.whitelist(vault);
    await club.transfer(card, ann, vault);
    await assert.rejects(start(vault), /whitelisted custodian/);

    await club.transfer(card, vault, heir);
    await club.approve(card, heir, bob);
    await assert.rejects(start(bob), /Only the owner/);
    await delegate(chain, heir, chain.deployment.factory);
    await idleFor(chain, 30);
    const made = await start(heir);
    assert.match(made.effects.join(), /This restarts a 30-day clock/);
    await runPlan(chain, heir, made);
    assert.equal((await club.clockOf(card)).holder, heir);
  });
});
