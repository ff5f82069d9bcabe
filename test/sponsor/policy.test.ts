import assert from "node:assert/strict";
import { after, test } from "node:test";
import {
  concat,
  decodeFunctionData,
  encodeAbiParameters,
  encodeFunctionData,
  maxUint256,
  pad,
  zeroAddress,
} from "viem";
import { cardLevelsAbi } from "#lib/chain/generated/card-levels.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { signerOf } from "#lib/holder/passkeys/account.ts";
import { askPasskey } from "#lib/holder/passkeys/authenticator.ts";
import { encodeBatch } from "#lib/holder/passkeys/batch.ts";
import { planAddWallet } from "#lib/holder/passkeys/change-signers.ts";
import { entryPointAbi } from "#lib/holder/passkeys/entry-point.ts";
import { hashOperation, operationCall, prepareOperation } from "#lib/holder/passkeys/operation.ts";
import { encodeSignature, SIGNED_BY } from "#lib/holder/passkeys/signature.ts";
import { planClaim } from "#lib/rewards/drops/claim.ts";
import { planSetSchedule } from "#lib/rewards/levels/set-schedule.ts";
import { ALLOWANCES, MAX_CARDS } from "../../server/sponsor/allowances.ts";
import { MAX_BYTES } from "../../server/sponsor/policy.ts";
import { strangers } from "../rewards/club.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { skipDays } from "../support/transactions.ts";
import { membersOf, startPayer } from "./payer.ts";

const chain = await startDeployedChain();
const { client, deployment } = chain;
const club = await membersOf(chain);
const payer = await startPayer({ after }, chain, club);
after(() => chain.stop());
const { collection } = club;
const [friend, market] = strangers(2);

type Member = Awaited<ReturnType<typeof club.newMember>>;
const onCards = (...call: Parameters<typeof collectionCall>): Call => ({
  to: collection,
  data: collectionCall(...call),
});

/** Signs what the site's own pages would have refused to. */
async function signAnyway(member: Member, calls: Call[], changes = {}): Promise<Call> {
  const empty = await prepareOperation(client, member.passkey, []);
  const operation = { ...empty, callData: encodeBatch(calls), callGasLimit: 300_000n, ...changes };
  const challenge = hashOperation(operation, deployment.chainId);
  const assertion = await askPasskey(member.authenticator, { challenge });
  return operationCall(operation, encodeSignature(assertion, member.passkey.publicKey));
}

test("it pays for a member's claim and sends, within a tenth of the trial's gas", async () => {
  const member = await club.newMember();
  const [first, second] = await club.newLinks(2);
  await payer.pay(await first(friend));
  const claim = await payer.pay(await second(member.account));
  const [one, two] = [await club.give(member.account), await club.give(member.account)];
  const firstSend = await payer.pay(await member.sign(member.transfer(one, market)));
  const laterSend = await payer.pay(await member.sign(member.transfer(two, market)));

  assert.equal(await club.read.balanceOf([member.account]), 1n);
  assert.equal(await club.read.balanceOf([market]), 2n);
  assert.ok(claim.gasUsed <= 173_700 * 1.1, `${claim.gasUsed}`);
  assert.ok(firstSend.gasUsed <= 394_402 * 1.1, `${firstSend.gasUsed}`);
  assert.ok(laterSend.gasUsed <= 143_024 * 1.1, `${laterSend.gasUsed}`);
  assert.equal((await payer.status()).spent, `${await payer.spent()}`);
});

test("it pays for all else that a holder does", async () => {
  const member = await club.newMember();
  const { account } = member;
  const [kept, burned] = [await club.give(account), await club.give(account)];
  const levels = { contract: deployment.levels, collection };
  await club.send(await planSetSchedule(client, levels, [{ level: 2, heldFor: 60 }]));
  const listed = await club.createDrop({ kind: "allowlist", entries: [account] });
  const earned = await club.createDrop({ kind: "holders", heldFor: 60 });
  await skipDays(chain, 1);
  const claim = { account, list: [account], cards: [{ id: `${kept}` }], quantity: 1 };
  const applying = { abi: cardLevelsAbi, functionName: "applyLevels" } as const;
  const applyTo = (id: bigint) => ({
    to: deployment.levels,
    data: encodeFunctionData({ ...applying, args: [collection, [id]] }),
  });
  const revocations = [
    collectionCall("approve", [zeroAddress, kept]),
    collectionCall("setApprovalForAll", [market, false]),
  ];

  for (const calls of [
    planAddWallet(account, friend).calls,
    [onCards("approve", [market, kept]), onCards("setApprovalForAll", [market, true])],
    [onCards("multicall", [revocations])],
    [applyTo(kept), onCards("burn", [burned])],
    (await planClaim(client, listed, claim)).calls,
    (await planClaim(client, earned, claim)).calls,
    [onCards("transferFrom", [account, account, kept])],
  ]) {
    await payer.pay(await member.sign(...calls));
  }
  assert.deepEqual(await club.read.cards([kept]), ["King", 2n]);
  assert.equal(await club.read.balanceOf([account]), 3n);
  assert.equal(await club.read.isApprovedForAll([account, market]), false);
  await payer.refuses(await member.sign(applyTo(0n)), "not-covered");
});

test("a claim must be free, of a named collection, and of an open drop only by choice", async (t) => {
  const member = await club.newMember();
  const [priced] = await club.newLinks(1, { price: 1n, payout: friend });
  const [foreign] = await (await membersOf(chain)).newLinks(1);
  const [good] = await club.newLinks(1);
  await payer.refuses(await priced(member.account), "not-covered");
  await payer.refuses(await foreign(member.account), "not-covered");
  await payer.refuses({ ...(await good(member.account)), to: friend }, "not-covered");

  const plan = await planClaim(client, await club.createDrop(), { ...member, quantity: 1 });
  const claim = await member.sign(...plan.calls);
  await payer.refuses(claim, "not-covered");
  const generous = await startPayer(t, chain, club, { paysOpenDrops: true });
  // Sent as it is, the card would go to the fee payer.
  await generous.refuses(plan.calls[0], "not-covered");
  await generous.pay(claim);
  assert.equal(await club.read.balanceOf([member.account]), 1n);
});

test("one call that isn't covered sinks its batch, however it is wrapped", async () => {
  const member = await club.newMember();
  const id = await club.give(member.account);
  const foreign = await chain.newCollection();
  const foreignId = await club.give(member.account, foreign);
  const good = member.transfer(id, friend);
  const minting = collectionCall("mintCard", ["King", friend]);

  for (const bad of [
    { to: foreign, data: collectionCall("burn", [foreignId]) },
    { to: friend, data: "0x" },
    { ...good, value: 1n },
    { ...good, data: concat([good.data, "0x00"]) },
    { to: collection, data: minting },
    onCards("multicall", [[good.data, minting]]),
    onCards("multicall", [[collectionCall("multicall", [[good.data]])]]),
    onCards("multicall", [[]]),
    { to: member.account, data: encodeBatch([good]) },
    ...planAddWallet(market, friend).calls,
  ] as Call[]) {
    await payer.refuses(await signAnyway(member, [good, bad]), "not-covered");
  }
  await payer.refuses(await member.sign(), "not-covered");
  await payer.refuses(good, "not-covered");
  await payer.pay(await signAnyway(member, [good]));
});

test("an operation must be a plain one, by a passkey of a real account", async () => {
  const member = await club.newMember();
  const id = await club.give(member.account);
  const burning = [onCards("burn", [id])];
  const { to, data } = await member.sign(...burning);
  const [[packed]] = decodeFunctionData({ abi: entryPointAbi, data }).args;
  const byWallet = encodeAbiParameters(SIGNED_BY, [[friend], ["0x"]]);

  for (const args of [
    [[packed], friend],
    [[packed, packed], member.account],
    [[{ ...packed, gasFees: pad("0x01") }], member.account],
    [[{ ...packed, paymasterAndData: pad(friend, { size: 52, dir: "right" }) }], member.account],
    [[{ ...packed, initCode: concat([friend, member.passkey.publicKey]) }], member.account],
    [[{ ...packed, signature: byWallet }], member.account],
    [
      [{ ...packed, signature: pad(packed.signature, { size: 4000, dir: "right" }) }],
      member.account,
    ],
  ]) {
    const changed = encodeFunctionData({ abi: entryPointAbi, functionName: "handleOps", args });
    await payer.refuses({ to, data: changed }, "not-covered");
  }

  // Its code answers 32 zero bytes to everything, which EntryPoint takes for a valid signature.
  await chain.controls.setCode({ address: market, bytecode: "0x60205ff3" });
  const posing = { account: market, firstKey: undefined };
  await payer.refuses(await signAnyway(member, burning, posing), "not-covered");
  await chain.controls.setCode({ address: market, bytecode: "0x" });
  await payer.pay({ to, data });
});

test("it simulates first, the operation's own call included", async () => {
  const [member, other] = [await club.newMember(), await club.newMember()];
  const id = await club.give(member.account);
  const sending = [member.transfer(id, friend)];
  const [claim] = await club.newLinks(1);
  await payer.pay(await claim(friend));
  const sent = await payer.sent();

  assert.match(await payer.refuses(await claim(market), "reverted"), /link/);
  const missing = [member.transfer(maxUint256, friend)];
  await payer.refuses(await signAnyway(member, missing), "reverted");
  await payer.refuses(await signAnyway(other, sending), "reverted");
  await payer.refuses(await signAnyway(member, sending, { callGasLimit: 20_000n }), "reverted");
  await payer.refuses(await signAnyway(member, sending, { nonce: 1n }), "reverted");
  const forged = await signAnyway({ ...member, authenticator: other.authenticator }, sending);
  assert.ok(forged.data.includes(signerOf(member.passkey.publicKey).slice(2)));
  assert.match(await payer.refuses(forged, "reverted"), /can't sign for the account/);
  assert.equal(await payer.sent(), sent);
});

test("an account that has no card gets nothing, since anyone can make any number", async () => {
  const member = await club.newMember();
  const adding = planAddWallet(member.account, friend).calls;
  const revoking = onCards("setApprovalForAll", [market, false]);
  assert.match(
    await payer.refuses(await member.sign(...adding), "not-covered"),
    /one of its cards/,
  );
  await payer.refuses(await member.sign(revoking), "not-covered");

  const id = await club.give(member.account);
  await payer.pay(await member.sign(member.transfer(id, friend)));
  for (let count = 0; count < ALLOWANCES.link; count++)
    await payer.pay(await member.sign(revoking));
  await payer.refuses(await member.sign(revoking), "allowance");
});

test("a request is limited in bytes, in cards and in gas", async () => {
  const member = await club.newMember();
  const id = await club.give(member.account);
  await payer.refuses({ to: collection, data: pad("0x", { size: MAX_BYTES + 1 }) }, "too-large");
  assert.equal((await payer.post(" ".repeat(1_000_000))).status, 413);
  const burns = Array(MAX_CARDS + 1).fill(collectionCall("burn", [id]));
  await payer.refuses(await signAnyway(member, [onCards("multicall", [burns])]), "too-large");

  // A recipient that fills 100 new slots before it takes a card.
  const [, , glutton] = strangers(3);
  const work = Array.from(
    { length: 100 },
    (_, slot) => `600160${pad(`0x${slot.toString(16)}`, { size: 1 }).slice(2)}55`,
  );
  const bytecode = `0x${work.join("")}63150b7a0260e01b5f5260205ff3` as const;
  await chain.controls.setCode({ address: glutton, bytecode });
  await payer.refuses(await member.sign(member.transfer(id, glutton)), "too-large");
  const padding = onCards("multicall", [Array(60).fill(collectionCall("approve", [friend, id]))]);
  await payer.refuses(await member.sign(padding, member.transfer(id, glutton)), "too-large");

  const many = { total: MAX_CARDS + 1, perWallet: MAX_CARDS + 1 };
  const drop = await club.createDrop({ kind: "allowlist", entries: [member.account], ...many });
  const claim = { ...member, list: [member.account], quantity: MAX_CARDS + 1 };
  await payer.refuses(
    await member.sign(...(await planClaim(client, drop, claim)).calls),
    "too-large",
  );
});

test("a malformed request gets 400, and an unknown payment 404", async () => {
  for (const body of ["", "{", "null", `{"to":"${friend}"}`, `{"to":"${friend}","data":"0x1"}`]) {
    assert.equal((await payer.post(body)).status, 400, body);
  }
  assert.equal((await fetch(`${payer.origin}/api/sponsor/payments/${pad("0x")}`)).status, 404);
});
