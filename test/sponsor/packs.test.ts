import assert from "node:assert/strict";
import { test } from "node:test";
import { showsSigns } from "#lib/chain/transactions/signs.ts";
import { planSendPacks } from "#lib/holder/packs/send-packs.ts";
import { planAddWallet } from "#lib/holder/passkeys/change-signers.ts";
import { planBuy } from "#lib/rewards/packs/buy-packs.ts";
import { openingIn, planOpen } from "#lib/rewards/packs/open-packs.ts";
import { packsCall, packsReader } from "#lib/rewards/packs/pack.ts";
import { nudgeCall, revealCall } from "#lib/rewards/packs/reveal.ts";
import { strangers } from "../rewards/club.ts";
import { studioOf } from "../rewards/packs/studio.ts";
import { send } from "../support/transactions.ts";
import { chain, client, club, finisherOf, openedBy, pack, stageOf, studio } from "./pack-club.ts";
import { startPayer } from "./payer.ts";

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
