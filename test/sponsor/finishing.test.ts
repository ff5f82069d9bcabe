import assert from "node:assert/strict";
import { test } from "node:test";
import { createReader } from "#lib/chain/clients.ts";
import { localChain } from "#lib/chain/local.ts";
import { openingIn } from "#lib/rewards/packs/open-packs.ts";
import { packsCall } from "#lib/rewards/packs/pack.ts";
import { fixDrawCall, nudgeCall, revealCall } from "#lib/rewards/packs/reveal.ts";
import { revealBySite } from "#lib/rewards/packs/reveal-by-site.ts";
import { eventually } from "../support/keepsake.ts";
import { startQuietChain } from "../support/nodes/quiet-chain.ts";
import { send } from "../support/transactions.ts";
import { chain, client, club, finisherOf, openedBy, pack, stageOf, studio } from "./pack-club.ts";
import { PACE, startPayer } from "./payer.ts";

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
