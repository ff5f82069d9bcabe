import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { readFile, stat, writeFile } from "node:fs/promises";
import { after, describe, it } from "node:test";
import { parseEther } from "viem";
import { planClaim } from "#lib/rewards/drops/claim.ts";
import { UNLIMITED } from "#lib/rewards/drops/drop.ts";
import { parseLinkFragment } from "#lib/rewards/drops/links.ts";
import { readList } from "#lib/rewards/drops/read-list.ts";
import { readSale } from "#lib/rewards/packs/sale.ts";
import { linksPrintedOn } from "#lib/rewards/printable-links.ts";
import { startDeployedChain } from "../../support/deployed-chain.ts";
import { clubOf, strangers } from "../club.ts";
import { studioOf } from "../packs/studio.ts";
import { installToken } from "../token.ts";
import { AS_STRANGER, commandLine, watchSends } from "./command-line.ts";

const chain = await startDeployedChain();
after(() => chain.stop());
const { client } = chain;
const member = chain.address(2);

async function newClub() {
  const collection = await chain.newCollection();
  const club = clubOf(chain, collection);
  async function claim(id: number, extra = {}) {
    const drop = await club.drop(id);
    const list = await readList(client, drop);
    await club.send(
      await planClaim(client, drop, { account: member, quantity: 1, list, ...extra }),
      2,
    );
  }
  return { ...club, ...commandLine(chain, collection), claim };
}

describe("keepsake drops", () => {
  it("creates an open drop once, lists it and closes it", async () => {
    const { json, run, refuses, claim, collection } = await newClub();
    const payout = chain.address(3);
    const create = `drops create open --name Founder --total 5 --price 0.25 --payout ${payout}`;
    await refuses(create, /0\.25 ETH each[^]*To go ahead, add --yes/);
    assert.deepEqual((await json(`${create} --dry-run`)).transactions, []);

    const { id, state, path, perWallet, transactions } = await json(create, { input: "y\n" });
    assert.deepEqual(
      [id, state, path, perWallet, transactions.length],
      [0, "open", `/collections/${collection}/drops/0`, 1, 2],
    );
    const before = await client.getBalance({ address: payout });
    await claim(0);
    assert.equal(await client.getBalance({ address: payout }), before + parseEther("0.25"));

    const repeated = await json(`${create} --yes`);
    assert.deepEqual([repeated.id, repeated.claimed, repeated.transactions], [0, 1, []]);
    assert.equal((await json(`${create} --yes --again`)).id, 1);

    assert.equal((await json("drops close 1 --yes")).state, "closed");
    assert.deepEqual((await json("drops close 1 --yes")).transactions, []);
    const { stdout } = await run("drops list");
    assert.match(stdout, /^Drop 0, “Founder”: Open, 1 of 5 claimed[^]*Drop 1, “Founder”: Closed/);
  });

  it("takes a window, days held and a price in a token's own decimals", async () => {
    const { json } = await newClub();
    const token = await installToken(chain, member, 1n);
    await json(
      `drops create holders --name Elder --total 1,000 --min-days 30 --price 2.5 --token ${token} ` +
        "--opens 2090-01-01T09:00+09:00 --closes 2090-01-31 --yes",
    );
    const [drop] = (await json("drops list")).items;
    assert.partialDeepStrictEqual(drop, {
      ...{ kind: "holders", state: "upcoming", heldFor: 30 * 86_400, total: 1000 },
      ...{ opensAt: Date.UTC(2090, 0, 1) / 1000, closesAt: Date.UTC(2090, 1, 1) / 1000 },
      ...{ perWallet: UNLIMITED, price: "2500000", token, payout: chain.address(1) },
    });
  });

  it("refuses what can't work, before even the minter role is granted", async () => {
    const { refuses, file, collection } = await newClub();
    const open = "drops create open --name A --total 1 --yes";
    const faulty = await file("faulty.csv", ["wallet", member, "0x1234"]);
    await Promise.all([
      refuses(open, /Only the collection's owner/, AS_STRANGER),
      refuses(`${open} --closes 2001-01-01`, /--closes has passed/),
      refuses(`${open} --opens 2090-02-30`, /--opens.*Write a day as/),
      refuses(`${open} --token ${member}`, /need a --price/),
      refuses(`${open} --price 1 --token ${collection}`, /collection of NFTs/),
      refuses(`${open} --price 1 --payout ${collection}`, /would be lost/),
      refuses(`drops create allowlist ${faulty} --name A --yes`, /Line 3: .*\n.*Mend 1 problem/),
      refuses("drops close 0 --yes", /has no drop 0/),
    ]);
  });

  it("finishes an allowlist that was cut short, by the same command or by `finish`", async (t) => {
    const { json, run, refuses, file, drop, claim } = await newClub();
    const addresses = [...strangers(5000), member];
    const list = await file("list.csv", ["name,wallet", ...addresses.map((it) => `Ann,${it}`)]);
    const create = `drops create allowlist ${list} --name Member --yes`;

    // The role, the drop with its first part, and two more parts.
    const endpoint = await watchSends(t, chain, (number) => number % 2 === 0 || number === 1);
    const cut = await run(`${create} --rpc-url ${endpoint}`);
    assert.match(cut.stderr, /never published: “name”[^]*Run the same command again/);
    assert.equal((await drop(0)).published, 2500);
    await refuses(`${create} --per-wallet 2`, /list of drop 0 is incomplete/);
    await run(`${create} --rpc-url ${endpoint}`);
    assert.equal((await drop(0)).published, 5000);

    await refuses(`drops finish 0 ${await file("other.csv", [member])} --yes`, /not the 5,001/);
    const { state, total, transactions } = await json(`drops finish 0 ${list} --yes`);
    assert.deepEqual([state, total, transactions.length], ["open", 5001, 1]);
    await claim(0);
  });

  it("saves links before it sends, and goes on with the same ones", async (t) => {
    const { json, run, refuses, file, claim } = await newClub();
    const [out, page] = [await file("links.csv"), await file("links.html")];
    const create = `drops create links --name Guest --total 3 --site https://cards.example/ --out ${out}`;
    await json(`${create} --dry-run`);
    await refuses(create, /Nothing was sent/, { input: "n\n" });
    assert.equal(existsSync(out), false);

    let saved = "";
    const endpoint = await watchSends(t, chain, async () => {
      saved = await readFile(out, "utf8");
      return false;
    });
    assert.equal((await run(`${create} --yes --rpc-url ${endpoint}`)).exitCode, 1);
    const urls = saved.match(/https:\/\/cards\.example\/collections\/\w+\/drops\/0#.*/g);
    assert.equal(urls.length, 3);
    assert.equal((await stat(out)).mode & 0o777, 0o600);

    const { stdout, stderr } = await run(`${create} --yes --json`);
    assert.equal(JSON.parse(stdout).state, "open");
    assert.doesNotMatch(stdout + stderr, /#v1/);
    await claim(0, { link: parseLinkFragment(new URL(urls[2]).hash) });

    assert.deepEqual((await json(`${create} --print ${page} --yes`)).transactions, []);
    assert.deepEqual(linksPrintedOn(await readFile(page, "utf8")), urls);

    const [notes, stale] = [await file("notes.csv", ["Buy milk"]), await file("stale.csv")];
    await writeFile(stale, saved.replaceAll("/drops/0", "/drops/7"));
    await Promise.all([
      refuses(`${create} --yes --name Other`, /drop 0, which is closed or has other terms/),
      refuses(`${create} --yes --total 4`, /has 3 links/),
      refuses(`${create} --yes --out ${stale}`, /they don't work here/),
      refuses(`${create} --yes --out ${notes}`, /not a file of a drop's links/),
      refuses(`${create} --yes --print ${notes}`, /not a page of these links/),
      refuses(`${create} --yes --out /dev/null`, /could not be saved/),
    ]);
    assert.equal(await readFile(out, "utf8"), saved);
    assert.equal(await readFile(notes, "utf8"), "Buy milk");
  });
});

describe("keepsake give-packs and sell-packs", () => {
  it("give to each address once for an occasion", async () => {
    const { collection, json, refuses, file } = await newClub();
    const studio = studioOf(chain, collection);
    const list = await file("gifts.csv", ["wallet,packs", `${member},3`]);
    const give = `give-packs ${list} --pack 0 --occasion Fair --yes`;
    await refuses(give, /has no pack 0/);

    const pack = await studio.define();
    await json(give);
    assert.deepEqual((await json(give)).transactions, []);
    assert.equal(await studio.sealed(pack, member), 3);
  });

  it("start one sale, and end it", async () => {
    const { collection, json, refuses } = await newClub();
    const studio = studioOf(chain, collection);
    const pack = await studio.define();
    const sell = "sell-packs --pack 0 --total 20 --price 0.1 --yes";
    await json(sell);
    assert.deepEqual((await json(sell)).transactions, []);
    await refuses(`${sell} --per-wallet 2`, /has another sale/);

    const sale = await readSale(client, 31337, pack);
    assert.partialDeepStrictEqual(sale, {
      total: 20,
      perWallet: UNLIMITED,
      price: parseEther("0.1"),
    });
    await json("sell-packs --pack 0 --close --yes");
    assert.equal(await readSale(client, 31337, pack), undefined);
  });
});
