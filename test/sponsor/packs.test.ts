import assert from "node:assert/strict";
import { after, test } from "node:test";
import { createReader } from "#lib/chain/clients.ts";
import { localChain } from "#lib/chain/local.ts";
import { showsSigns } from "#lib/chain/transactions/signs.ts";
import { planSendPacks } from "#lib/holder/packs/send-packs.ts";
import { planAddWallet } from "#lib/holder/passkeys/change-signers.ts";
import { planBuy } from "#lib/rewards/packs/buy-packs.ts";
import { openingIn, planOpen } from "#lib/rewards/packs/open-packs.ts";
import { type OpeningRef, readOpening } from "#lib/rewards/packs/opening.ts";
import { packsCall, packsReader } from "#lib/rewards/packs/pack.ts";
import { fixDrawCall, nudgeCall, revealCall } from "#lib/rewards/packs/reveal.ts";
import { revealBySite } from "#lib/rewards/packs/reveal-by-site.ts";
import { Finisher } from "../../server/sponsor/finisher.ts";
import { strangers } from "../rewards/club.ts";
import { studioOf } from "../rewards/packs/studio.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { eventually } from "../support/keepsake.ts";
import { startQuietChain } from "../support/nodes/quiet-chain.ts";
import { startProxy } from "../support/proxy.ts";
import { send } from "../support/transactions.ts";
import { membersOf, PACE, startPayer } from "./payer.ts";

const chain = await startDeployedChain();
after(() => chain.stop());
const { client } = chain;
const club = await membersOf(chain);
const studio = studioOf(chain, club.collection);
const pack = await studio.define();

type Payer = Awaited<ReturnType<typeof startPayer>>;

const stageOf = async (opening: OpeningRef) => (await readOpening(client, opening)).stage;

/** Gives a demo account packs, and has it open them. */
async function openedBy(number: number, amount = 1): Promise<OpeningRef> {
  await studio.give(pack, chain.address(number), amount);
  return studio.open(pack, number, amount);
}

/** A finisher that has had its first round, which must leave the openings to their openers. */
async function finisherOf(payer: Payer, openings: OpeningRef[], changes = {}): Promise<Finisher> {
  /** Stands in for the index, which the browser tests have. */
  async function listUnfinished() {
    const read = async (ref) => ({ id: ref.id, pack, ...(await readOpening(client, ref)) });
    return (await Promise.all(openings.map(read)))
      .filter(({ stage }) => stage !== "revealed")
      .map((opening) => ({ ...opening, isDrawn: opening.stage === "drawn" }));
  }
  const { sponsor } = payer;
  const finisher = new Finisher({ client, sponsor, listUnfinished, ...PACE, ...changes });
  const sent = await payer.sent();
  await finisher.round();
  assert.equal(await payer.sent(), sent);
  return finisher;
}

/** No block is made until `work` has ended. */
async function whileUnmined<Result>(work: () => Promise<Result>): Promise<Result> {
  await chain.controls.mine({ blocks: 1 });
  await chain.controls.setAutomine(false);
  try {
    return await work();
  } finally {
    await chain.controls.setAutomine(true);
    await chain.controls.mine({ blocks: 1 });
  }
}

const PATIENT = { pace: { ...PACE, patienceMs: 60_000 } };

test("a member with no coin opens and sends packs", async (t) => {
  const payer = await startPayer(t, chain, club);
  const { account, sign } = await club.newMember();
  await studio.give(pack, account, 21);

  const receipt = await payer.pay(await sign(...(await planOpen(client, pack, 20)).calls));
  await payer.pay(revealCall(openingIn([receipt], pack, account)));
  assert.equal(await club.read.balanceOf([account]), 100n);

  const to = chain.address(5);
  const none = packsCall(pack, "safeTransferFrom", [account, to, 0n, 0n, "0x"]);
  await payer.refuses(await sign(none), "not-covered");
  const { calls } = await planSendPacks(client, { account, to, packs: [{ ...pack, amount: 1 }] });
  await payer.pay(await sign(...calls));
  assert.equal(await studio.sealed(pack, to), 1);
});

test("it pays no price, and for a free pack only as for an open drop", async (t) => {
  const [strict, generous] = [
    await startPayer(t, chain, club),
    await startPayer(t, chain, club, { paysOpenDrops: true }),
  ];
  const { account, sign } = await club.newMember();
  const buy = async (pack, terms) =>
    planBuy(client, { pack, account, sale: await studio.sell(pack, terms) }, 1);

  await chain.controls.setBalance({ address: account, value: 10n });
  const dear = await buy(await studio.define({ name: "Dear" }), {
    price: 1n,
    payout: chain.address(1),
  });
  await generous.refuses(await sign(...dear.calls), "not-covered");
  const { calls, signs } = await buy(pack, {});
  const free = await sign(...calls);
  await strict.refuses(free, "not-covered");
  assert.equal(await showsSigns(client, signs), false);
  await generous.pay(free);
  assert.deepEqual(
    [await studio.sealed(pack, account), await showsSigns(client, signs)],
    [1, true],
  );
});

test("it pays for no other collection's packs, other contract, or needless block", async (t) => {
  const payer = await startPayer(t, chain, club);
  const other = studioOf(chain, await chain.newCollection());
  const foreign = await other.define();
  await other.give(foreign, chain.address(2));
  const opening = await other.open(foreign, 2);
  await payer.refuses(revealCall(opening), "not-covered");
  await payer.refuses(
    revealCall({ ...opening, contract: chain.deployment.packsImplementation }),
    "not-covered",
  );
  await payer.refuses(revealCall({ ...pack, id: 999 }), "not-covered");

  await studio.give(pack, chain.address(2));
  const own = await studio.open(pack, 2);
  await chain.controls.mine({ blocks: 1 });
  await payer.refuses(nudgeCall(own), "not-covered");
});

test("cards that are more than it pays for are not opened, or else have their draw fixed", async (t) => {
  const budget = (await client.getGasPrice()) * 10_000_000n;
  const payer = await startPayer(t, chain, club, { budget });
  const { account, sign } = await club.newMember();
  await studio.give(pack, account, 20);
  await payer.refuses(await sign(...(await planOpen(client, pack, 20)).calls), "too-large");

  const opening = await openedBy(4, 20);
  await (await finisherOf(payer, [opening])).round();
  assert.equal(await stageOf(opening), "drawn");
});

test("an abandoned opening is finished in the second round, also on a quiet chain", async (t) => {
  const endpoint = await startQuietChain(chain.rpcUrl);
  const quiet = { client: createReader(localChain, endpoint.url) };
  const payer = await startPayer(t, chain, club, quiet);
  t.after(() => endpoint.stop());
  const finisher = await finisherOf(payer, [await openedBy(3)], quiet);
  await finisher.round();
  await finisher.round();
  assert.deepEqual([await payer.sent(), await club.read.balanceOf([chain.address(3)])], [2, 5n]);
});

const [market] = strangers(1);
const approving = (isApproved: boolean) =>
  packsCall(pack, "setApprovalForAll", [market, isApproved]);

/** A member with no card, whose approval a wallet has paid for. */
async function memberWithOperator() {
  const member = await club.newMember();
  await send(chain, await member.sign(approving(true)), 2);
  return member;
}

test("it pays for a pack's approvals, though the cards' function has the same selector", async (t) => {
  const payer = await startPayer(t, chain, club);
  const { account, sign } = await club.newMember();
  await club.give(account);
  for (const isApproved of [true, false]) {
    await payer.pay(await sign(approving(isApproved)));
    assert.equal(await packsReader(client, pack).isApprovedForAll([account, market]), isApproved);
  }
});

test("accounts with no card share one allowance for revoking, and get nothing with it", async (t) => {
  const members = [];
  for (let count = 0; count < 3; count++) members.push(await memberWithOperator());
  const [first, second, holder] = members;
  await club.give(holder.account);
  const payer = await startPayer(t, chain, club);

  const [adding] = planAddWallet(first.account, market).calls;
  await payer.refuses(await first.sign(approving(false), adding), "not-covered");
  await payer.pay(await first.sign(approving(false)));
  await payer.refuses(await first.sign(approving(false)), "not-covered");

  // That one has now cost over a fifth.
  await payer.restart({ budget: 5n * (await payer.spent()) - 5n });
  await payer.refuses(await second.sign(approving(false)), "allowance");
  await payer.pay(await holder.sign(approving(false)));
});

test("a spent budget has enough kept back to fix a draw, also on a quiet chain", async (t) => {
  const endpoint = await startQuietChain(chain.rpcUrl);
  const quiet = { client: createReader(localChain, endpoint.url) };
  const payer = await startPayer(t, chain, club, quiet);
  t.after(() => endpoint.stop());
  const dear = [await openedBy(4, 20), await openedBy(5, 20)];
  await chain.controls.mine({ blocks: 1 });
  for (const opening of dear) await payer.pay(revealCall(opening));

  // What is left is the twentieth, which one card's reveal would fit in.
  await payer.restart({ budget: ((await payer.spent()) * 20n) / 19n });
  assert.equal((await payer.status()).state, "over-budget");
  const single = await studio.define({ name: "Single", cardsPerPack: 1 });
  await studio.give(single, chain.address(6));
  const opening = await studio.open(single, 6);
  await (await finisherOf(payer, [opening], quiet)).round();
  assert.deepEqual([await stageOf(opening), await payer.sent()], ["drawn", 4]);
  await payer.refuses(revealCall(opening), "over-budget");
});

test("a reveal uses its opener's allowance, and when that is gone the draw is fixed", async (t) => {
  const payer = await startPayer(t, chain, club);
  const [paid, unpaid, other] = [await openedBy(5, 2), await openedBy(5), await openedBy(6)];
  await payer.pay(revealCall(paid));
  await payer.restart({ budget: 5n * (await payer.spent()) - 5n });

  await payer.refuses(revealCall(unpaid), "allowance");
  const asking = { ...PACE, origin: payer.origin };
  assert.equal(await revealBySite(client, unpaid, revealCall(unpaid), asking), false);
  assert.equal(await stageOf(unpaid), "drawn");
  await payer.pay(revealCall(other));
});

test("one opener can't use up what is kept for others' draws", async (t) => {
  let turnedAway: string | undefined;
  const endpoint = await startProxy(chain.rpcUrl, async (body, forward) => {
    const isIt = turnedAway && body.includes("eth_sendRaw") && body.includes(turnedAway);
    return isIt ? new Response("Forbidden", { status: 403 }) : forward();
  });
  const payer = await startPayer(t, chain, club, {
    client: createReader(localChain, endpoint.url),
  });
  t.after(endpoint.stop);
  const { account, sign } = await club.newMember();
  await studio.give(pack, account, 2);
  const open = packsCall(pack, "open", [0n, 1n]);
  await payer.refuses(await sign(open, open), "too-large");

  const [early, first, second] = [await openedBy(5), await openedBy(5), await openedBy(5)];
  const other = await openedBy(6);
  await chain.controls.mine({ blocks: 1 });
  // What the budget pays for, whoever asks, takes nothing of the opener's part of the reserve.
  await payer.pay(fixDrawCall(early));
  const fix = await payer.spent();
  for (let count = 0; (await payer.spent()) < 130n * fix; count++) {
    const opening = await openedBy(1 + (count % 3), 2);
    await chain.controls.mine({ blocks: 1 });
    await payer.pay(revealCall(opening));
  }

  // Only the twentieth is left: room for about seven fixes, and a fifth of that for one but not two.
  await payer.restart({ budget: ((await payer.spent()) * 20n) / 19n });
  await payer.pay(fixDrawCall(first));
  await payer.refuses(fixDrawCall(second), "allowance");

  // A fix that never landed is not the one that each opener is promised.
  turnedAway = fixDrawCall(other).data.slice(2);
  await assert.rejects(payer.pay(fixDrawCall(other)));
  turnedAway = undefined;
  await payer.pay(fixDrawCall(other));
  assert.equal(await stageOf(other), "drawn");
});

test("an opener whose nudges are used up still has a draw fixed", async (t) => {
  const payer = await startPayer(t, chain, club);
  const dear = [await openedBy(4, 20), await openedBy(5, 20)];
  await chain.controls.mine({ blocks: 1 });
  for (const opening of dear) await payer.pay(revealCall(opening));

  // Only the twentieth is left, so every nudge is the reserve's to pay.
  await payer.restart({ budget: ((await payer.spent()) * 20n) / 19n });
  let opening = await openedBy(6);
  while ((await payer.post(nudgeCall(opening))).status === 202) {
    await payer.pay(nudgeCall(opening));
    opening = await openedBy(6);
  }
  await payer.refuses(nudgeCall(opening), "allowance");

  await chain.controls.mine({ blocks: 1 });
  await payer.pay(fixDrawCall(opening));
  assert.equal(await stageOf(opening), "drawn");
});

test("all the openings of a block share one nudge", async (t) => {
  const endpoint = await startQuietChain(chain.rpcUrl);
  const payer = await startPayer(t, chain, club, {
    ...PATIENT,
    client: createReader(localChain, endpoint.url),
  });
  t.after(() => endpoint.stop());
  const { account, sign } = await club.newMember();
  await studio.give(pack, account, 2);
  const open = packsCall(pack, "open", [0n, 1n]);
  const opening = openingIn([await send(chain, await sign(open, open), 2)], pack, account);
  await chain.controls.setAutomine(false);
  try {
    assert.equal((await payer.post(nudgeCall(opening))).status, 202);
    await payer.refuses(nudgeCall({ ...pack, id: opening.id + 1 }), "busy");
  } finally {
    await chain.controls.setAutomine(true);
    await chain.controls.mine({ blocks: 1 });
  }
});

test("a block that came by itself is not made up for with a fix", async (t) => {
  const payer = await startPayer(t, chain, club);
  const opening = await openedBy(5);
  await chain.controls.mine({ blocks: 1 });
  const asking = { ...PACE, origin: payer.origin };
  assert.equal(await revealBySite(client, opening, nudgeCall(opening), asking), true);
  assert.equal(await payer.sent(), 0);
});

test("a reveal that is dropped has its draw fixed", async (t) => {
  const payer = await startPayer(t, chain, club);
  const opening = await openedBy(5);
  await chain.controls.mine({ blocks: 1 });
  const dropped = { id: "0x", state: "dropped" };
  const sponsor = {
    pay: async (call) =>
      call.data === revealCall(opening).data ? dropped : payer.sponsor.pay(call),
    find: (id) => (id === dropped.id ? dropped : payer.sponsor.find(id)),
  };
  await (await finisherOf(payer, [opening], { sponsor })).round();
  assert.equal(await stageOf(opening), "drawn");
});

test("an opening has one request under way, whether it reveals or fixes the draw", async (t) => {
  const payer = await startPayer(t, chain, club, PATIENT);
  const [revealing, fixing] = [await openedBy(5), await openedBy(6)];
  await whileUnmined(async () => {
    assert.equal((await payer.post(revealCall(revealing))).status, 202);
    await payer.refuses(fixDrawCall(revealing), "busy");
    assert.equal((await payer.post(fixDrawCall(fixing))).status, 202);
    await payer.refuses(revealCall(fixing), "busy");
  });
});

test("an opener who is busy is waited for, by the finisher and by the page", async (t) => {
  const payer = await startPayer(t, chain, club, PATIENT);
  const [first, left, watched] = [await openedBy(5), await openedBy(5), await openedBy(5)];
  const finisher = await finisherOf(payer, [left]);
  const asked = t.mock.method(payer.sponsor, "pay");

  const { onPage } = await whileUnmined(async () => {
    await payer.post(revealCall(first));
    // Without the refusals, the next try would not be until the fourth round.
    await finisher.round();
    await finisher.round();
    const before = asked.mock.callCount();
    const onPage = revealBySite(client, watched, revealCall(watched), {
      ...PACE,
      origin: payer.origin,
    });
    await eventually(async () => asked.mock.callCount() >= before + 2);
    return { onPage };
  });
  assert.equal(await onPage, true);
  await finisher.round();
  assert.deepEqual(
    [await stageOf(left), await stageOf(watched), await payer.sent()],
    ["revealed", "revealed", 3],
  );
});

test("a draw that had to wait is revealed once minting is possible again", async (t) => {
  const payer = await startPayer(t, chain, club);
  const opening = await openedBy(5);
  await studio.write.setMinter([pack.contract, false]);
  t.after(() => studio.write.setMinter([pack.contract, true]));
  // The very call that must later be paid for again.
  await payer.pay(revealCall(opening));
  const finisher = await finisherOf(payer, [opening]);
  await finisher.round();
  assert.deepEqual([await stageOf(opening), await payer.sent()], ["drawn", 1]);

  await studio.write.setMinter([pack.contract, true]);
  await finisher.round();
  assert.equal(await stageOf(opening), "revealed");
  await payer.pay(revealCall(opening));
  assert.equal(await payer.sent(), 2);
});

test("in an account's operation it pays to reveal only that account's openings", async (t) => {
  const payer = await startPayer(t, chain, club);
  const { account, sign } = await club.newMember();
  const foreign = await openedBy(5);
  await studio.give(pack, account);
  await payer.refuses(await sign(revealCall(foreign)), "not-covered");
  const receipt = await payer.pay(await sign(...(await planOpen(client, pack, 1)).calls));
  await chain.controls.mine({ blocks: 1 });
  await payer.pay(await sign(revealCall(openingIn([receipt], pack, account))));
  assert.equal(await club.read.balanceOf([account]), 5n);
});

test("eight openers' openings go into one block, and all are finished in one round", async (t) => {
  const payer = await startPayer(t, chain, club, PATIENT);
  const openings = [];
  for (const opener of [1, 1, 2, 3, 4, 5]) openings.push(await openedBy(opener));
  for (const { account, sign } of await Promise.all(Array.from({ length: 4 }, club.newMember))) {
    await studio.give(pack, account);
    const receipt = await send(chain, await sign(packsCall(pack, "open", [0n, 1n])), 2);
    openings.push(openingIn([receipt], pack, account));
  }
  // The first opener's second is stuck until the ninth opener has had a turn.
  const ninth = Promise.withResolvers();
  async function pay(call) {
    if (call.data === revealCall(openings[9]).data) ninth.resolve();
    if (call.data === revealCall(openings[1]).data) await ninth.promise;
    return payer.sponsor.pay(call);
  }
  const finisher = await finisherOf(payer, openings, {
    sponsor: { pay, find: (id) => payer.sponsor.find(id) },
  });
  const { round } = await whileUnmined(async () => {
    const round = finisher.round();
    await eventually(async () => (await payer.sent()) === 8);
    return { round };
  });
  await round;
  assert.deepEqual(new Set(await Promise.all(openings.map(stageOf))), new Set(["revealed"]));
  assert.equal(await payer.sent(), 10);
});
