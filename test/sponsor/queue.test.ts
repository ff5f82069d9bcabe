import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { type Address, parseGwei, parseTransaction, size } from "viem";
import { generatePrivateKey } from "viem/accounts";
import { createReader, createSigner } from "#lib/chain/clients.ts";
import { localChain } from "#lib/chain/local.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { eventually } from "../support/keepsake.ts";
import { startEndpoint } from "../support/nodes/endpoint.ts";
import { startProxy } from "../support/proxy.ts";
import { mined } from "../support/transactions.ts";
import { isSendOf, membersOf, startPayer } from "./payer.ts";

const chain = await startDeployedChain();
const { client, controls } = chain;
const club = await membersOf(chain);
after(() => chain.stop());
afterEach(() => controls.setAutomine(true));

async function claimsFor(count: number) {
  const people = await Promise.all(Array.from({ length: count }, club.newMember));
  const links = await club.newLinks(count);
  return Promise.all(
    people.map(async ({ account }, n) => ({
      ...(await links[n](account)),
      account,
      link: links[n],
    })),
  );
}

async function inPool(address: Address) {
  const { pending } = await controls.getTxpoolContent();
  return Object.values(pending[address.toLowerCase()] ?? {});
}
const firstInPool = (address: Address) => eventually(async () => (await inPool(address))[0]);
const cardsOf = ({ account }: { account: Address }) => club.read.balanceOf([account]);

test("a crowd gets one nonce each, and a repeated request is paid for once", async (t) => {
  const payer = await startPayer(t, chain, club);
  const claims = await claimsFor(6);
  const receipts = await Promise.all([...claims, ...claims].map(payer.pay));
  await payer.restart();
  receipts.push(await payer.pay(claims[0]));

  assert.equal(new Set(receipts.map(({ transactionHash }) => transactionHash)).size, 6);
  assert.equal(await payer.sent(), 6);
  assert.deepEqual(await Promise.all(claims.map(cardsOf)), Array(6).fill(1n));
  assert.throws(payer.open, /Another app pays fees with this key/);
});

test("of two people with one link, only one is paid for", async (t) => {
  const payer = await startPayer(t, chain, club);
  const [claim] = await claimsFor(1);
  const rival = await claim.link(chain.address(3));
  await controls.setAutomine(false);
  const answers = await Promise.all([claim, rival].map(payer.post));
  assert.deepEqual(answers.map(({ status }) => status).sort(), [202, 409]);
  await firstInPool(payer.address);
  await controls.mine({ blocks: 1 });
  assert.equal(await payer.sent(), 1);
});

test("what was promised before a restart is paid after it, though the node has dropped it", async (t) => {
  const payer = await startPayer(t, chain, club);
  const claims = await claimsFor(2);
  await controls.setAutomine(false);
  for (const claim of claims) await payer.post(claim);
  await eventually(async () => (await inPool(payer.address)).length === 2);
  await payer.restart({
    async meanwhile() {
      for (const { hash } of await inPool(payer.address)) await controls.dropTransaction({ hash });
      await controls.setAutomine(true);
    },
  });
  for (const claim of claims) await eventually(() => cardsOf(claim));
  assert.equal(await payer.sent(), 2);
});

test("a dropped transaction is sent again, and a stuck one at a better price", async (t) => {
  const payer = await startPayer(t, chain, club);
  const [claim] = await claimsFor(1);
  await controls.setAutomine(false);
  const paying = payer.pay(claim);
  await controls.dropTransaction(await firstInPool(payer.address));
  await firstInPool(payer.address);

  await controls.setNextBlockBaseFeePerGas({ baseFeePerGas: parseGwei("100") });
  await controls.mine({ blocks: 1 });
  assert.equal(await cardsOf(claim), 0n);
  await eventually(
    async () => BigInt((await firstInPool(payer.address)).maxFeePerGas) > parseGwei("100"),
  );
  await controls.mine({ blocks: 1 });
  await paying;
  assert.deepEqual([await cardsOf(claim), await payer.sent()], [1n, 1]);
  assert.equal((await payer.status()).spent, `${await payer.spent()}`);
  await controls.setNextBlockBaseFeePerGas({ baseFeePerGas: 1n });
  await controls.mine({ blocks: 1 });
});

for (const [bound, changes] of Object.entries({
  ceiling: { maxGasPrice: parseGwei("50") },
  budget: { budget: parseGwei("50") * 200_000n },
})) {
  test(`a stuck transaction waits rather than pass the ${bound}`, async (t) => {
    const offers: bigint[] = [];
    const endpoint = await startEndpoint(chain.rpcUrl, (method, params, ask) => {
      if (method === "eth_sendRawTransaction")
        offers.push(parseTransaction(params[0]).maxFeePerGas);
      return ask(method, params);
    });
    const reader = createReader(localChain, endpoint.url);
    const payer = await startPayer(t, chain, club, { client: reader, ...changes });
    t.after(endpoint.stop);
    const [claim] = await claimsFor(1);
    await controls.setAutomine(false);
    await payer.post(claim);
    await firstInPool(payer.address);
    await controls.setNextBlockBaseFeePerGas({ baseFeePerGas: parseGwei("100") });
    await controls.mine({ blocks: 1 });

    await eventually(async () => offers.length >= 6);
    assert.ok(offers.every((offer) => offer <= parseGwei("50")));
    await controls.setNextBlockBaseFeePerGas({ baseFeePerGas: 1n });
    await controls.mine({ blocks: 1 });
    await controls.setAutomine(true);
    await payer.pay(claim);
    assert.equal(await payer.sent(), 1);
  });
}

const rpcError = (message: string) => Response.json({ id: 1, error: { code: -32000, message } });
const REFUSALS = {
  "for its fee": () => rpcError("tx fee (1.20 ether) exceeds the configured cap (1.00 ether)"),
  "in unknown words": () => rpcError("intrinsic gas too low"),
  "at a firewall": () => new Response("Forbidden", { status: 403 }),
};

for (const [how, refusal] of Object.entries(REFUSALS)) {
  test(`a transaction that is always refused ${how} gives its nonce up to a blank`, async (t) => {
    const [refused, next] = await claimsFor(2);
    const endpoint = await startProxy(chain.rpcUrl, async (body, forward) => {
      return isSendOf(refused, body) ? refusal() : forward();
    });
    const payer = await startPayer(t, chain, club, {
      client: createReader(localChain, endpoint.url),
    });
    t.after(endpoint.stop);

    const { id } = await payer.post(refused);
    await payer.pay(next);
    const { state, hash } = await eventually(async () => {
      const payment = await (await fetch(`${payer.origin}/api/sponsor/payments/${id}`)).json();
      return payment.hash && payment;
    });
    assert.deepEqual([state, size((await client.getTransaction({ hash })).input)], ["failed", 0]);
    assert.equal(await cardsOf(refused), 0n);
    assert.match(payer.log.join(), /The fee payer met this/);
  });
}

test("it goes on when something else has used its nonce", async (t) => {
  const key = generatePrivateKey();
  const payer = await startPayer(t, chain, club, { key });
  const [claim] = await claimsFor(1);
  await controls.setAutomine(false);
  const paying = payer.pay(claim);
  await firstInPool(payer.address);
  const fees = { maxFeePerGas: parseGwei("50"), maxPriorityFeePerGas: parseGwei("10") };
  const withdrawal = { to: chain.address(1), value: 1n, nonce: 0, gas: 21_000n, ...fees };
  const hash = await createSigner(localChain, chain.rpcUrl, key).sendTransaction(withdrawal);
  await controls.mine({ blocks: 1 });
  await mined(chain, hash);
  await controls.setAutomine(true);
  await paying;
  assert.deepEqual([await cardsOf(claim), await payer.sent()], [1n, 2]);
});

test("a payment that the chain undoes holds nothing up, and can be asked for again", async (t) => {
  const payer = await startPayer(t, chain, club);
  const [undone, next] = await claimsFor(2);
  const id = await controls.snapshot();
  await payer.pay(undone);
  await controls.revert({ id });

  await payer.pay(next);
  assert.equal(await cardsOf(undone), 0n);
  await payer.pay(undone);
  assert.deepEqual([await cardsOf(undone), await cardsOf(next)], [1n, 1n]);
});

test("an operation whose call fails once it is mined is reported as failed", async (t) => {
  const payer = await startPayer(t, chain, club, { pace: { pollMs: 20, patienceMs: 60_000 } });
  const [member, recipient] = [await club.newMember(), await club.newMember()];
  const id = await club.give(member.account);
  const sending = await member.sign(member.transfer(id, recipient.account));
  await controls.setAutomine(false);
  const refusal = assert.rejects(payer.pay(sending), /It didn't go through/);
  await firstInPool(payer.address);
  await controls.setCode({ address: recipient.account, bytecode: "0x5f5ffd" });
  await controls.mine({ blocks: 1 });
  await refusal;
  assert.equal(await club.read.ownerOf([id]), member.account);
});
