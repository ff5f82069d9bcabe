import assert from "node:assert/strict";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { parseEther } from "viem";
import { createReader } from "#lib/chain/clients.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { localChain } from "#lib/chain/local.ts";
import { planSendPacks } from "#lib/holder/packs/send-packs.ts";
import { setCap } from "#lib/issuer/settings/actions/set-cap.ts";
import { planBuy, readBuyer } from "#lib/rewards/packs/buy-packs.ts";
import { planGiveToList } from "#lib/rewards/packs/give-packs.ts";
import { planOpen } from "#lib/rewards/packs/open-packs.ts";
import { readHaul } from "#lib/rewards/packs/opening.ts";
import { packsReader } from "#lib/rewards/packs/pack.ts";
import { readCardsOwed, readPack } from "#lib/rewards/packs/read-packs.ts";
import { reveal } from "#lib/rewards/packs/reveal.ts";
import { warnOfSealedPacks } from "#lib/rewards/packs/room.ts";
import { buyerObstacle, mostBuyable, readSale, saleObstacle } from "#lib/rewards/packs/sale.ts";
import { planCloseSale } from "#lib/rewards/packs/sell-packs.ts";
import { runCli } from "../../support/cli.ts";
import { startDeployedChain } from "../../support/deployed-chain.ts";
import { startQuietChain } from "../../support/nodes/quiet-chain.ts";
import { sendAll } from "../../support/transactions.ts";
import { strangers } from "../club.ts";
import { ODDS, studioOf } from "./studio.ts";

const chain = await startDeployedChain();
after(() => chain.stop());
const { client, deployment } = chain;
const member = chain.address(2);
const newStudio = async () => studioOf(chain, await chain.newCollection());

/** Reveals as a third account, and notes each step. */
function byStranger(steps: string[] = []) {
  const send = (plan) => (steps.push(plan.title), sendAll(chain, plan, 3));
  return { send, pollMs: 10, patienceMs: 0 };
}

test("the command defines a pack once, with its designs, from any computer", async () => {
  const studio = await newStudio();
  const file = join(chain.dataDir, "odds.csv");
  await writeFile(
    file,
    "name,level,weight,description\nQueen,5,10,Rare\nPawn,1,60,\nKnight,2,30,\n",
  );
  const elsewhere = ["--data-dir", join(chain.dataDir, "none"), "--rpc-url", chain.rpcUrl];
  const run = (...flags: string[]) =>
    runCli([
      "packs",
      file,
      "--collection",
      studio.collection,
      "--name",
      "Booster",
      "--json",
      ...elsewhere,
      ...flags,
    ]);

  const unconfirmed = await run("--cards", "5");
  assert.match(
    unconfirmed.stderr,
    /“Pawn”, level 1: 60%[^]*can never be changed[^]*Nothing was sent/,
  );
  assert.match((await run("--cards", "101")).stderr, /--cards.*from 1 to 100/);
  assert.equal((await studio.place()).exists, false);

  const first = JSON.parse((await run("--cards", "5", "--yes")).stdout);
  const place = await studio.place();
  assert.deepEqual([first.contract, first.packId], [place.contract, 0]);
  assert.deepEqual(await packsReader(client, place).oddsOf([0n]), ODDS);
  assert.equal((await studio.read.designOf(["Queen"])).description, "Rare");
  assert.equal(await studio.read.isMinter([place.contract]), true);
  assert.deepEqual(JSON.parse((await run("--cards", "5", "--yes")).stdout), {
    ...first,
    transactions: [],
  });
});

test("a definition is refused before anything is sent", async () => {
  const studio = await newStudio();
  await assert.rejects(studio.plan({}, 2), /Only the collection's owner/);
  const many = (length: number, bytes: number) =>
    Array.from({ length }, (_, at) => ({ name: `${at}`.padEnd(bytes, "x"), level: 1, weight: 1 }));
  await assert.rejects(studio.plan({ odds: many(501, 3) }), /at most 500/);
  await assert.rejects(studio.plan({ odds: many(179, 128) }), /129 bytes too long/);
  assert.equal((await studio.define({ odds: many(500, 39) })).id, 0);
  assert.match((await studio.plan()).warnings.join(), /another pack of this name/);
});

test("the issuer is warned where waiting for the commonest card might pay", async () => {
  const studio = await newStudio();
  const warningsOf = async (odds) => (await studio.plan({ odds })).warnings.join();
  const gold = { name: "Gold", level: 5, weight: 61 };
  assert.doesNotMatch(await warningsOf(ODDS), /expire/);
  assert.match(await warningsOf([...ODDS, gold]), /expire gets only “Gold”/);
  assert.match(await warningsOf([{ ...gold, weight: 60 }, ...ODDS]), /expire gets only “Pawn”/);
});

test("an interrupted list is finished, and a longer one serves only the newcomers", async () => {
  const studio = await newStudio();
  const pack = await studio.define();
  const gifts = strangers(320).map((to) => ({ to, amount: 2 }));
  const give = (list, occasion = "Spring") =>
    planGiveToList(client, pack, { account: chain.address(1), gifts: list, occasion });

  const { calls } = await give(gifts.slice(0, 310));
  assert.equal(calls.length, 2);
  await sendAll(chain, { calls: [calls[0], calls[0]] });
  const rest = await give(gifts.toReversed(), " spring");
  assert.match(rest.effects.join(), /20 addresses get 40 sealed packs.*300 addresses/);
  await sendAll(chain, rest);
  assert.equal((await readPack(client, pack, 0)).issued, 640);

  await assert.rejects(give(gifts), /has had their packs/);
  const refuser = { to: deployment.drops, amount: 1 };
  await assert.rejects(
    give([gifts[0], refuser], "Autumn"),
    new RegExp(`${refuser.to} .*doesn't take packs`),
  );
});

test("the cap bounds gifts and sales, and lowering it warns of sealed packs", async () => {
  const studio = await newStudio();
  const pack = await studio.define();
  await studio.write.setMaxSupply([22n]);
  await studio.give(pack, member, 3);
  await assert.rejects(
    studio.give(pack, member, 2),
    /room for 1 more pack .* 15 cards still sealed/,
  );
  await assert.rejects(studio.sell(pack, { total: 2 }), /room for 1 more pack/);

  const owed = await readCardsOwed(client, deployment.packsFactory, studio.collection);
  const warningsAt = (cap: bigint) =>
    setCap(cap, { totalMinted: 0n, maxSupply: 22n }, owed).warnings;
  assert.equal(warningsAt(15n).length, 1);
  assert.match(warningsAt(9n)[1], /no room for 6 of them/);
  await studio.write.setMaxSupply([9n]);
  await assert.rejects(planOpen(client, pack, 2), /room for 9 more cards/);
});

test("other cards that would take the packs' room under the cap are warned of", async () => {
  const studio = await newStudio();
  const { collection } = studio;
  const warn = (cards: number) =>
    warnOfSealedPacks(client, { collection, cards }, async () => deployment.packsFactory);
  await studio.give(await studio.define(), member, 3);
  assert.deepEqual(await warn(1000), []);

  await studio.write.mintCard(["King", member]);
  await studio.write.setMaxSupply([23n]);
  assert.deepEqual(await warn(7), []);
  assert.match(`${await warn(8)}`, /15 cards, and after 8 more cards the cap has no room for 1 of/);
  assert.match(`${await warn(1000)}`, /no room for 15 of them/);

  const file = join(chain.dataDir, "kings.csv");
  await writeFile(file, `address,name,quantity\n${member},King,9\n`);
  const where = [
    "--collection",
    collection,
    "--rpc-url",
    chain.rpcUrl,
    "--data-dir",
    chain.dataDir,
  ];
  const [dry, real, drop] = await Promise.all([
    runCli(["mint", file, ...where, "--dry-run", "--json"]),
    runCli(["mint", file, ...where]),
    runCli(["drops", "create", "open", "--name", "King", "--total", "10", ...where, "--dry-run"]),
  ]);
  assert.match(`${JSON.parse(dry.stdout).preview.warnings}`, /no room for 2 of them/);
  assert.match(real.stderr, /no room for 2 of them[^]*Nothing was sent/);
  assert.match(drop.stderr, /no room for 3 of them/);
});

test("a sale takes its price, keeps its limit, and can be closed", async () => {
  const studio = await newStudio();
  const pack = await studio.define();
  const [payout] = strangers(1);
  const sale = await studio.sell(pack, { price: parseEther("0.5"), payout });
  const purchase = { pack, sale, account: member };
  assert.equal(saleObstacle(sale, 1), undefined);
  assert.equal(mostBuyable(sale, await readBuyer(client, purchase)), 3);

  await sendAll(chain, await planBuy(client, purchase, 3), 2);
  assert.equal(await client.getBalance({ address: payout }), parseEther("1.5"));
  assert.match(buyerObstacle(sale, await readBuyer(client, purchase)), /limit is 3 packs/);
  const refusal = await sendAll(chain, await planBuy(client, purchase, 1), 2).catch(explainError);
  assert.match(refusal, /can buy 0 more packs/);

  await sendAll(chain, planCloseSale(pack));
  assert.equal(await readSale(client, deployment.chainId, pack), undefined);
});

test("several kinds go in one transaction for each collection", async () => {
  const [studio, other] = [await newStudio(), await newStudio()];
  const kinds = [
    await studio.define(),
    await studio.define({ name: "Single" }),
    await other.define(),
  ];
  for (const pack of kinds) await studio.give(pack, member, 3);
  const packs = kinds.map((pack, at) => ({ ...pack, amount: at + 1 }));
  const plan = await planSendPacks(client, { account: member, to: chain.address(4), packs });
  assert.equal((await sendAll(chain, plan, 2)).length, 2);
  assert.deepEqual(
    await Promise.all(kinds.map((pack) => studio.sealed(pack, chain.address(4)))),
    [1, 2, 3],
  );
});

test("a haul is the cards that were minted, the rarest last, whoever asks", async () => {
  const studio = await newStudio();
  const pack = await studio.define();
  await studio.give(pack, member, 20);
  const opening = await studio.open(pack, 2, 20);
  const steps = [];
  assert.equal(await reveal(client, opening, byStranger(steps)), true);
  assert.equal(await reveal(client, opening, byStranger(steps)), true);
  assert.deepEqual(steps, ["Reveal the cards"]);

  const { cards, hadExpired } = await readHaul(client, opening);
  assert.deepEqual(
    [cards.length, hadExpired, await studio.read.balanceOf([member])],
    [100, false, 100n],
  );
  assert.ok(cards.every(({ weight }, at) => at === 0 || weight <= cards[at - 1].weight));
  for (const { id, name, level } of [cards[0], cards[99]]) {
    assert.deepEqual(await studio.read.cards([BigInt(id)]), [name, BigInt(level)]);
  }
});

test("a chain that makes blocks only for transactions is given one", async (t) => {
  const endpoint = await startQuietChain(chain.rpcUrl);
  t.after(() => endpoint.stop());
  const studio = await newStudio();
  const pack = await studio.define();
  await studio.give(pack, member);
  const steps = [];
  await reveal(
    createReader(localChain, endpoint.url),
    await studio.open(pack, 2),
    byStranger(steps),
  );
  assert.deepEqual(steps, ["Get ready to reveal", "Reveal the cards"]);
  assert.equal(await studio.read.balanceOf([member]), 5n);
});

test("while minting is stopped the draw is fixed, and no more packs are opened", async () => {
  const studio = await newStudio();
  const pack = await studio.define();
  await studio.give(pack, member, 2);
  const opening = await studio.open(pack, 2);
  await studio.write.setMinter([pack.contract, false]);
  await assert.rejects(planOpen(client, pack, 1), /stays sealed/);
  assert.equal(await reveal(client, opening, byStranger()), false);
  assert.match(
    await reveal(client, opening, byStranger()).catch(explainError),
    /withdrawn the minter role/,
  );

  await studio.write.setMinter([pack.contract, true]);
  assert.equal(await reveal(client, opening, byStranger()), true);
});
