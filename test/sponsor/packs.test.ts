import assert from "node:assert/strict";
import { after, test } from "node:test";
import { createReader } from "#lib/chain/clients.ts";
import { localChain } from "#lib/chain/local.ts";
import { planSendPacks } from "#lib/holder/packs/send-packs.ts";
import { planBuy } from "#lib/rewards/packs/buy-packs.ts";
import { openingIn, planOpen } from "#lib/rewards/packs/open-packs.ts";
import { readOpening } from "#lib/rewards/packs/opening.ts";
import { packsCall } from "#lib/rewards/packs/pack.ts";
import { nudgeCall, revealCall } from "#lib/rewards/packs/reveal.ts";
import { Finisher } from "../../server/sponsor/finisher.ts";
import { studioOf } from "../rewards/packs/studio.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { startQuietChain } from "../support/nodes/quiet-chain.ts";
import { membersOf, PACE, startPayer } from "./payer.ts";

const chain = await startDeployedChain();
after(() => chain.stop());
const { client } = chain;
const club = await membersOf(chain);
const studio = studioOf(chain, club.collection);
const pack = await studio.define();

/** Runs three rounds, of which the first must leave the opening to its opener. */
function leaveTo(payer, client, { id }): Promise<void> {
  async function meanwhile() {
    const sponsor = payer.open();
    // Stands in for the index, which the browser tests have.
    const listOpen = async () => [{ id, pack }];
    const finisher = new Finisher({ client, sponsor, listOpen, pollMs: PACE.pollMs });
    await finisher.round();
    assert.equal(await payer.sent(), 0);
    await finisher.round();
    await finisher.round();
    await sponsor.stop();
  }
  return payer.restart({ meanwhile });
}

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
    (await planBuy(client, { pack, account, sale: await studio.sell(pack, terms) }, 1)).calls[0];

  await chain.controls.setBalance({ address: account, value: 10n });
  const dear = await buy(await studio.define({ name: "Dear" }), {
    price: 1n,
    payout: chain.address(1),
  });
  await generous.refuses(await sign(dear), "not-covered");
  const free = await sign(await buy(pack, {}));
  await strict.refuses(free, "not-covered");
  await generous.pay(free);
  assert.equal(await studio.sealed(pack, account), 1);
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

  await studio.give(pack, chain.address(4), 20);
  const opening = await studio.open(pack, 4, 20);
  await leaveTo(payer, client, opening);
  assert.equal((await readOpening(client, opening)).stage, "drawn");
});

test("an abandoned opening is finished in the second round, also on a quiet chain", async (t) => {
  const endpoint = await startQuietChain(chain.rpcUrl);
  const quiet = createReader(localChain, endpoint.url);
  const payer = await startPayer(t, chain, club, { client: quiet });
  const opener = chain.address(3);
  await studio.give(pack, opener);
  await leaveTo(payer, quiet, await studio.open(pack, 3));
  t.after(() => endpoint.stop());
  assert.deepEqual([await payer.sent(), await club.read.balanceOf([opener])], [2, 5n]);
});
