import assert from "node:assert/strict";
import { after, test } from "node:test";
import { decodeFunctionData, encodeFunctionData, getContract, parseEther } from "viem";
import { readChainHead } from "#lib/chain/clock.ts";
import { planClaim } from "#lib/rewards/drops/claim.ts";
import { planCloseDrop } from "#lib/rewards/drops/close-drop.ts";
import { readToken } from "#lib/rewards/drops/currency.ts";
import { type Drop, dropState } from "#lib/rewards/drops/drop.ts";
import { createLinkKeys } from "#lib/rewards/drops/links.ts";
import { readDrop, readDrops } from "#lib/rewards/drops/read-drops.ts";
import { readList } from "#lib/rewards/drops/read-list.ts";
import { readStanding, type Visitor } from "#lib/rewards/drops/read-standing.ts";
import { judgeClaim, MAX_PER_CLAIM, type Verdict } from "#lib/rewards/drops/verdict.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { clubOf } from "./club.ts";
import { installToken, tokenAbi } from "./token.ts";

const chain = await startDeployedChain();
after(() => chain.stop());
const { client } = chain;
const account = chain.address(2);
const payout = chain.address(6);
const newClub = async () => clubOf(chain, await chain.newCollection());

async function judge(drop: Drop, visitor: Partial<Visitor> = {}): Promise<Verdict> {
  const standing = await readStanding(client, drop, { account, ...visitor });
  return judgeClaim(drop, standing, (await readChainHead(client)).time);
}

test("the first drop's plan grants the minter role, and the second needs none", async () => {
  const club = await newClub();
  const first = await club.planDrop();
  assert.equal(first.calls.length, 2);
  await club.send(first);

  assert.equal((await club.planDrop()).calls.length, 1);
  await club.createDrop({ name: "Second" });
  const drops = await readDrops(client, club.drops);
  assert.deepEqual(
    drops.map(({ id, name }) => [id, name]),
    [
      [1, "Second"],
      [0, "Founder"],
    ],
  );
  assert.equal(await readDrop(client, { ...club.drops, id: 2 }), undefined);
});

test("a claim in the chain's coin pays the payout address, up to the wallet's limit", async () => {
  const club = await newClub();
  const drop = await club.createDrop({ price: parseEther("0.25"), payout });
  const before = await client.getBalance({ address: payout });
  assert.deepEqual(await judge(drop), { answer: "yes", most: 2 });

  const plan = await planClaim(client, drop, { account, quantity: 2 });
  assert.ok(plan.effects.includes(`You pay 0.5 ETH to ${payout}.`));
  await club.send(plan, 2);

  assert.equal((await client.getBalance({ address: payout })) - before, parseEther("0.5"));
  assert.equal(await club.read.balanceOf([account]), 2n);
  assert.equal((await judge(await club.drop(0))).answer, "no");
  assert.match(await club.send(plan, 2).then(String, explainError), /limit per wallet/);
});

test("a token is approved for the exact price, after clearing a smaller allowance", async () => {
  const club = await newClub();
  const token = await installToken(chain, account, 3_000_000n);
  const currency = await readToken(client, token);
  assert.deepEqual(currency, { token, symbol: "USDQ", decimals: 6 });
  const drop = await club.createDrop({ price: 2_500_000n, currency, payout });
  const data = encodeFunctionData({
    abi: tokenAbi,
    functionName: "approve",
    args: [drop.contract, 1n],
  });
  await club.send({ calls: [{ to: token, data }] }, 2);
  assert.deepEqual(await judge(drop), { answer: "yes", most: 1 });

  const plan = await planClaim(client, drop, { account, quantity: 1 });
  const approvals = plan.calls.filter(({ to }) => to === token);
  const amounts = approvals.map(
    ({ data }) => decodeFunctionData({ abi: tokenAbi, data }).args?.[1],
  );
  assert.deepEqual(amounts, [0n, 2_500_000n]);
  await club.send(plan, 2);

  const { read } = getContract({ address: token, abi: tokenAbi, client });
  assert.equal(await read.balanceOf([payout]), 2_500_000n);
  assert.equal(await read.allowance([account, drop.contract]), 0n);
  const reason = "A card costs 2.5 USDQ, and this account has 0.5 USDQ.";
  assert.deepEqual(await judge(drop), { answer: "no", reason });
});

test("a drop priced in something that is no token can still be listed", async () => {
  const club = await newClub();
  const token = chain.deployment.factory;
  assert.equal(await readToken(client, token), undefined);
  const currency = { token, symbol: "ETH", decimals: 18 };
  const drop = await club.createDrop({ price: 5n, currency, payout });
  assert.deepEqual(drop.currency, { token, symbol: "units of a token", decimals: 0 });
});

test("a link gives one card to the account that it signed, whoever sends it", async () => {
  const club = await newClub();
  const keys = createLinkKeys(3);
  const [link] = keys;
  const drop = await club.createDrop({ kind: "links", entries: keys.map((key) => key.address) });
  const list = await readList(client, drop);
  assert.deepEqual(await judge(drop, { list, link }), { answer: "yes", most: 1 });

  await club.send(await planClaim(client, drop, { account, quantity: 1, list, link }), 3);

  assert.equal(await club.read.ownerOf([0n]), account);
  const statusOf = async (link: Visitor["link"]) =>
    (await readStanding(client, drop, { account: undefined, list, link })).link;
  assert.equal(await statusOf(link), "used");
  assert.equal(await statusOf(keys[1]), "unused");
  assert.equal(await statusOf(createLinkKeys(1)[0]), "foreign");
});

test("the largest holders' claim of the longest name fits in a transaction", async () => {
  const club = await newClub();
  const total = MAX_PER_CLAIM + 1;
  await club.mint(2, total);
  const [, heldSince] = await club.read.holdingOf([0n]);
  const cards = Array.from({ length: total }, (_, id) => ({
    id: `${id}`,
    heldSince: Number(heldSince),
  }));
  const heldFor = 30 * SECONDS_PER_DAY;
  const terms = { name: "K".repeat(128), heldFor, total, perWallet: total };
  const drop = await club.createDrop({ kind: "holders", ...terms });
  assert.partialDeepStrictEqual(await judge(drop, { cards }), {
    from: Number(heldSince) + heldFor,
  });

  await club.idle(30);
  assert.deepEqual(await judge(drop, { cards }), { answer: "yes", most: MAX_PER_CLAIM });
  await club.send(await planClaim(client, drop, { account, quantity: MAX_PER_CLAIM, cards }), 2);

  const { wallet } = await readStanding(client, drop, { account, cards });
  assert.deepEqual(wallet?.unusedCards, cards.slice(-1));
});

test("a closed drop says so, and its refusal is a sentence", async () => {
  const club = await newClub();
  const drop = await club.createDrop();
  await club.send(planCloseDrop(drop));

  assert.equal(dropState(await club.drop(0), 0), "closed");
  const plan = await planClaim(client, drop, { account, quantity: 1 });
  assert.equal(
    await club.send(plan, 2).then(String, explainError),
    "The issuer has closed this drop.",
  );
});
