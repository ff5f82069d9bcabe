import assert from "node:assert/strict";
import { before, it } from "node:test";
import type { Address } from "viem";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { readAddressList } from "#lib/sheets/read-address-list.ts";
import { checkGate } from "#lib/rewards/snapshots/check-gate.ts";
import type { DeployedChain } from "../support/deployed-chain.ts";
import { skipDays } from "../support/transactions.ts";
import { callApi, getJson, pluck } from "./call-api.ts";
import { actionsOn } from "./collection-actions.ts";
import type { TestIndex } from "./start-index.ts";

export function testSnapshots(chain: DeployedChain, { index }: TestIndex): void {
  const [ann, bob, cy] = [chain.address(2), chain.address(3), chain.address(4)];
  let collection: Address;
  let holders: string;
  let mintedAt: number;

  // Ann has kept two cards for 50 days, one of them staked. Cy has had Bob's for 10.
  before(async () => {
    collection = await chain.newCollection();
    holders = `/collections/${collection}/holders`;
    const { mintRows, transfer, whitelist } = actionsOn(chain, collection);
    await mintRows([
      { recipient: ann, name: "King", level: 1, quantity: 2 },
      { recipient: bob, name: "Queen", level: 3, quantity: 1 },
    ]);
    mintedAt = Number((await chain.client.getBlock()).timestamp);
    await skipDays(chain, 40);
    await whitelist(5);
    await transfer(0n, 2, 5);
    await transfer(2n, 3, 4);
    await skipDays(chain, 10);
  });

  it("counts holders and sorts their cards into bands", async () => {
    const { items, at, totalHolders, totalCards, bands } = await getJson(holders);
    assert.deepEqual(items[0], { address: ann, cards: 2, longestHeld: at - mintedAt });
    assert.deepEqual([totalHolders, totalCards], [2, 3]);
    assert.deepEqual(
      bands.map(({ cards }: { cards: number }) => cards),
      [0, 1, 2, 0, 0, 0, 0],
    );
  });

  it("tells each page the place at which it starts", async () => {
    const first = await getJson(`${holders}?limit=1`);
    const second = await getJson(`${holders}?limit=1&cursor=${first.nextCursor}`);
    const again = await getJson(`${holders}?limit=1&cursor=${second.previousCursor}`);
    assert.deepEqual([first.firstPlace, second.firstPlace, again.firstPlace], [1, 2, 1]);
  });

  it("filters by days, name and level", async () => {
    assert.deepEqual(await pluck(`${holders}?minDays=&at=`, "address"), [ann, cy]);
    assert.deepEqual(await pluck(`${holders}?minDays=10.5`, "address"), [ann]);
    assert.deepEqual(await pluck(`${holders}?name=Queen`, "address"), [cy]);
    assert.deepEqual(await pluck(`${holders}?minLevel=2`, "address"), [cy]);
    assert.deepEqual(await pluck(`${holders}?level=2`, "address"), []);
  });

  it("takes a past moment to the second, however it is written", async () => {
    const day30 = mintedAt + 30 * SECONDS_PER_DAY;
    const iso = (time: number) => new Date(time * 1000).toISOString();
    const at = (when: string | number) =>
      pluck(`${holders}?minDays=30&at=${encodeURIComponent(when)}`, "address");

    const inTokyo = iso(day30 + 9 * 3600).replace("Z", "+09:00");
    const nextDay = iso(day30 + SECONDS_PER_DAY).slice(0, 10);
    for (const when of [day30, iso(day30), iso(day30).slice(0, 19), inTokyo, nextDay]) {
      assert.deepEqual(await at(when), [ann, bob]);
    }
    assert.deepEqual(await at(day30 - 1), []);
    assert.deepEqual(await at(0), []);
  });

  it("exports every holder as a sheet that the reader takes unchanged", async () => {
    const response = await callApi(`${holders}?format=csv&limit=1`);
    assert.match(response.headers.get("content-disposition") ?? "", /^attachment; .*\.csv"$/);
    const { addresses, problems } = await readAddressList(await response.text());
    assert.deepEqual([addresses, problems], [[ann, cy], []]);
  });

  it("opens the gate to those who have held long enough, staked or not", async () => {
    const gate = async (account: Address, query: string) => {
      const { qualifies, tokenId } = await getJson(`${holders}/${account}?${query}`);
      return [qualifies, tokenId];
    };
    assert.deepEqual(await gate(ann, "minDays=50"), [true, "0"]);
    assert.deepEqual(await gate(ann, "minDays=51"), [false, "0"]);
    assert.deepEqual(await gate(ann, "minDays=1&name=Queen"), [false, null]);
    assert.deepEqual(await gate(cy, "minDays=10&minLevel=3"), [true, "2"]);
    assert.deepEqual(await gate(bob, "minDays=0"), [false, null]);
    assert.deepEqual(await gate(chain.address(5), "minDays=0"), [false, null]);
    assert.deepEqual(await pluck(`${holders}/${ann}/cards`, "id"), ["0", "1"]);
  });

  it("believes the chain at the gate when the index is stale", async () => {
    const gate = { collection, account: ann, minDays: 30 };
    const stale = await index.countingCards(gate);
    const sources = { chain: chain.client, index: { ...index, countingCards: async () => stale } };
    const { send, whitelist } = actionsOn(chain, collection);

    await whitelist(5, false);
    assert.equal((await checkGate(sources, gate))?.tokenId, "1");
    await send(2, "burn", 1n);
    assert.equal((await checkGate(sources, gate))?.qualifies, false);
  });
}
