import assert from "node:assert/strict";
import { test } from "node:test";
import { createReader } from "#lib/chain/clients.ts";
import { localChain } from "#lib/chain/local.ts";
import { packsCall } from "#lib/rewards/packs/pack.ts";
import { fixDrawCall, nudgeCall, revealCall } from "#lib/rewards/packs/reveal.ts";
import { startQuietChain } from "../support/nodes/quiet-chain.ts";
import { startProxy } from "../support/proxy.ts";
import { chain, club, finisherOf, openedBy, pack, stageOf, studio } from "./pack-club.ts";
import { isSendOf, startPayer } from "./payer.ts";

async function leaveOnlyReserve(payer) {
  await payer.restart({ budget: ((await payer.spent()) * 20n) / 19n });
}

test("a spent budget has enough kept back to fix a draw, also on a quiet chain", async (t) => {
  const endpoint = await startQuietChain(chain.rpcUrl);
  const quiet = { client: createReader(localChain, endpoint.url) };
  const payer = await startPayer(t, chain, club, quiet);
  t.after(() => endpoint.stop());
  const dear = [await openedBy(4, 20), await openedBy(5, 20)];
  await chain.controls.mine({ blocks: 1 });
  for (const opening of dear) await payer.pay(revealCall(opening));

  // What is left is the twentieth, which one card's reveal would fit in.
  await leaveOnlyReserve(payer);
  assert.equal((await payer.status()).state, "over-budget");
  const single = await studio.define({ name: "Single", cardsPerPack: 1 });
  await studio.give(single, chain.address(6));
  const opening = await studio.open(single, 6);
  await (await finisherOf(payer, [opening], quiet)).round();
  assert.deepEqual([await stageOf(opening), await payer.sent()], ["drawn", 4]);
  await payer.refuses(revealCall(opening), "over-budget");
});

test("one opener can't use up what is kept for others' draws", async (t) => {
  let turnedAway;
  const endpoint = await startProxy(chain.rpcUrl, async (body, forward) => {
    const isIt = turnedAway && isSendOf(turnedAway, body);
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
  await leaveOnlyReserve(payer);
  await payer.pay(fixDrawCall(first));
  await payer.refuses(fixDrawCall(second), "allowance");

  // A fix that never landed is not the one that each opener is promised.
  turnedAway = fixDrawCall(other);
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
  await leaveOnlyReserve(payer);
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
