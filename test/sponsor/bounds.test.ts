import assert from "node:assert/strict";
import { cp } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { BaseError, parseEther, parseGwei } from "viem";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { planAddWallet } from "#lib/holder/passkeys/change-signers.ts";
import { IndexUnavailableError } from "#lib/site/index/errors.ts";
import { ALLOWANCES } from "../../server/sponsor/allowances.ts";
import { strangers } from "../rewards/club.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { send } from "../support/transactions.ts";
import { eventually } from "../support/keepsake.ts";
import { membersOf, startPayer } from "./payer.ts";

const chain = await startDeployedChain();
const club = await membersOf(chain);
after(() => chain.stop());

const HOUR_MS = 3_600_000;
const claimsFor = async (count: number) => {
  const people = await Promise.all(Array.from({ length: count }, club.newMember));
  const links = await club.newLinks(count);
  return Promise.all(links.map((claim, n) => claim(people[n].account)));
};
const reaches = (payer: Awaited<ReturnType<typeof startPayer>>, state: string) =>
  eventually(async () => (await payer.status()).state === state);

test("a crowd can't pass the budget, which outlives a kill and comes back in 24 hours", async (t) => {
  let now = Date.now();
  const budget = (await chain.client.getGasPrice()) * 1_500_000n;
  const payer = await startPayer(t, chain, club, { budget, now: () => now });
  const claims = await claimsFor(14);

  const crowd = await Promise.allSettled(claims.map(payer.pay));
  const left = claims.filter((_, n) => crowd[n].status === "rejected");
  while ((await payer.post(left[0])).status === 202) await payer.pay(left.shift());
  assert.ok(left.length < claims.length - 3);
  assert.ok((await payer.spent()) <= budget);

  // Its files as a kill would leave them: nothing was closed.
  const dataDir = join(chain.dataDir, "killed");
  await cp(join(chain.dataDir, "sponsor"), join(dataDir, "sponsor"), { recursive: true });
  await payer.restart({ dataDir });
  now += 23 * HOUR_MS;
  assert.match(await payer.refuses(left[0], "over-budget"), /Try again tomorrow/);
  const { state, spent } = await payer.status();
  assert.deepEqual([state, spent], ["over-budget", `${await payer.spent()}`]);
  // The link is still good, and a wallet can pay for the very same claim.
  await send(chain, left[1], 2);

  now += HOUR_MS;
  assert.equal((await payer.status()).spent, "0");
  await payer.pay(left[0]);
});

test("a card sent back and forth uses up its own allowance, and nobody else's", async (t) => {
  const payer = await startPayer(t, chain, club);
  const pair = [await club.newMember(), await club.newMember()];
  const [id, other] = [await club.give(pair[0].account), await club.give(pair[0].account)];
  const pass = ([from, to] = pair) => from.sign(from.transfer(id, to.account));
  for (let count = 0; count < ALLOWANCES.card; count++, pair.reverse())
    await payer.pay(await pass());

  await payer.restart();
  const refused = await pass();
  await payer.refuses(refused, "allowance");
  await send(chain, refused, 2);
  await payer.pay(await pair[0].sign(pair[0].transfer(other, pair[1].account)));
});

test("an account has an allowance too, however many cards it has", async (t) => {
  const payer = await startPayer(t, chain, club);
  const member = await club.newMember();
  const ids = [];
  for (let count = 0; count < 3; count++) ids.push(await club.give(member.account));
  const approving = (count: number) =>
    member.sign({
      to: club.collection,
      data: collectionCall("approve", [chain.address(2), ids[count % 3]]),
    });
  for (let count = 0; count < ALLOWANCES.account; count++) await payer.pay(await approving(count));
  await payer.refuses(await approving(2), "allowance");
});

test("with a small budget, a member is stopped after a fifth of it", async (t) => {
  const budget = (await chain.client.getGasPrice()) * 1_500_000n;
  const payer = await startPayer(t, chain, club, { budget });
  const [member, other] = [await club.newMember(), await club.newMember()];
  const id = await club.give(member.account);
  await payer.pay(await member.sign(member.transfer(id, other.account)));
  await payer.refuses(await other.sign(other.transfer(id, member.account)), "allowance");
  await payer.pay((await claimsFor(1))[0]);

  const collector = await club.newMember();
  const ids = [await club.give(collector.account), await club.give(collector.account)];
  const both = ids.map((each) => collector.transfer(each, other.account));
  await payer.refuses(await collector.sign(...both), "too-large");
});

test("when it can't check a request, the member hears so and isn't left waiting", async (t) => {
  let failure: Error = new IndexUnavailableError();
  const payer = await startPayer(t, chain, club, { findCard: () => Promise.reject(failure) });
  const member = await club.newMember();
  const adding = await member.sign(...planAddWallet(member.account, chain.address(2)).calls);
  await payer.refuses(adding, "unwell");
  failure = new BaseError("The endpoint is down.");
  await assert.rejects(payer.pay(adding), { reason: "unwell", isAboutPaying: true });
});

test("with no coin it says so, and pays again once it has some", async (t) => {
  const payer = await startPayer(t, chain, club);
  const [claim] = await claimsFor(1);
  await chain.controls.setBalance({ address: payer.address, value: 1000n });
  await payer.refuses(claim, "no-coin");
  assert.equal((await payer.status()).balance, "1000");

  await chain.controls.setBalance({ address: payer.address, value: parseEther("1") });
  await reaches(payer, "ready");
  await payer.pay(claim);
});

test("it pays no more than its ceiling for gas", async (t) => {
  const maxGasPrice = parseGwei("50");
  const payer = await startPayer(t, chain, club, { maxGasPrice });
  const [claim] = await (await club.newLinks(1)).map((link) => link(strangers(1)[0]));
  async function setBaseFee(gwei: string, state: string) {
    await chain.controls.setNextBlockBaseFeePerGas({ baseFeePerGas: parseGwei(gwei) });
    await chain.controls.mine({ blocks: 1 });
    await reaches(payer, state);
  }

  await setBaseFee("60", "fees-high");
  await payer.refuses(await claim, "fees-high");
  await setBaseFee("40", "ready");
  const { transactionHash: hash } = await payer.pay(await claim);
  assert.equal((await chain.client.getTransaction({ hash })).maxFeePerGas, maxGasPrice);
});
