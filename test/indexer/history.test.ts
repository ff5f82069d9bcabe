import assert from "node:assert/strict";
import { after, describe, it } from "node:test";
import { concat, encodeAbiParameters, parseAbiParameters, toFunctionSelector } from "viem";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { readAllPages } from "#lib/site/index/api.ts";
import type { Card, CardSort, HolderFilter } from "#lib/site/index/types.ts";
import { parseHoldersCsv } from "#lib/rewards/snapshots/csv.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { assertIndexEqualsChain, holdersOf, readTrueCards, type TrueCard } from "./chain-truth.ts";
import { actionsOn } from "./collection-actions.ts";
import { randomHistory } from "./random-history.ts";
import { assertSearchesFollowChanges } from "./searches.ts";
import { startIndex } from "./start-index.ts";

const chain = await startDeployedChain();
const collection = await chain.newCollection();
const history = randomHistory(chain, collection, 6806);

/** What the chain said at some moments, to hold the index's memory of them against. */
const moments: { at: number; cards: TrueCard[] }[] = [];

async function playAndRemember(rounds: number): Promise<void> {
  for (let round = 0; round < rounds; round++) {
    await history.play(25);
    const at = Number((await chain.client.getBlock()).timestamp);
    moments.push({ at, cards: await readTrueCards(chain, collection, history.ids) });
  }
}

await playAndRemember(6);
const running = await startIndex(chain);
const { index, caughtUp } = running;
after(() => running.stop().then(chain.stop));

describe("after a random history", () => {
  it("equals the chain, having read it from the start", () =>
    assertIndexEqualsChain(chain, running, collection, history.ids));

  it("equals the chain, having followed it block by block", async () => {
    await playAndRemember(2);
    await assertIndexEqualsChain(chain, running, collection, history.ids);
  });

  it("knows the holders at each past moment, under the whitelist of then", async () => {
    const seen = moments.flatMap(({ cards }) => cards);
    assert.ok(seen.some(({ owner, holder, counts }) => owner !== holder && counts));
    assert.ok(seen.some(({ counts }) => !counts));

    for (const { at, cards } of moments) {
      const filters: [Partial<HolderFilter>, (card: TrueCard) => boolean][] = [
        [{}, () => true],
        [{ minDays: 30 }, ({ heldSince }) => at - heldSince >= 30 * SECONDS_PER_DAY],
        [{ name: "King" }, ({ name }) => name === "King"],
        [{ name: "nul\0" }, ({ name }) => name === "nul\0"],
        [{ level: 2 }, ({ level }) => level === 2],
        [{ minLevel: 2 }, ({ level }) => level >= 2],
      ];
      const isLatest = at === moments.at(-1)?.at;
      for (const [filter, passes] of filters) {
        for (const moment of isLatest ? [{ now: at }, { now: at, at }] : [{ now: 2 ** 32, at }]) {
          const holders = await readAllPages(({ cursor }) =>
            index.holders({ collection, ...moment, ...filter, cursor, limit: 4 }),
          );
          assert.deepEqual(holders, holdersOf(cards.filter(passes), at));
          const { csv } = await index.holdersCsv({ collection, ...moment, ...filter });
          assert.deepEqual(parseHoldersCsv(csv), holders);
        }
      }
    }
  });

  it("pages through each order, forward and back", async () => {
    const byId = await readAllPages((paging) => index.cards({ collection, ...paging }));
    const orders: Record<CardSort, Card[]> = {
      id: byId,
      level: byId.toSorted((a, b) => b.level - a.level),
      held: byId.toSorted((a, b) => a.heldSince - b.heldSince),
    };
    for (const [sort, expected] of Object.entries(orders) as [CardSort, Card[]][]) {
      const read = (cursor?: string) => index.cards({ collection, sort, cursor, limit: 5 });
      const pages = [await read()];
      for (let next; (next = pages.at(-1)?.nextCursor);) pages.push(await read(next));
      assert.deepEqual(
        pages.flatMap((page) => page?.items),
        expected,
      );

      assert.equal(pages[0]?.previousCursor, null);
      for (const [before, page] of pages.slice(1).entries()) {
        assert.deepEqual(await read(page?.previousCursor ?? ""), pages[before]);
      }
    }
  });

  it("equals the chain again after a reorganisation, with new picture versions", async () => {
    const { id } = (await index.cards({ collection }))?.items[0] ?? assert.fail();
    const { send } = actionsOn(chain, collection);
    const fork = await chain.controls.snapshot();
    await send(1, "setLevel", BigInt(id), 9n);
    await randomHistory(chain, await chain.newCollection({ name: "Undone" }), 1).play(5);
    await caughtUp();
    const undone = await index.card({ collection, id });

    await chain.controls.revert({ id: fork });
    await send(1, "setLevel", BigInt(id), 10n);
    await chain.controls.mine({ blocks: 8 });
    await assertIndexEqualsChain(chain, running, collection, history.ids);
    assert.notEqual((await index.card({ collection, id }))?.artVersion, undone?.artVersion);
    assert.equal((await index.collections({})).items.length, 1);
  });
});

describe("names that a stranger chooses", () => {
  it("shows bytes that are not UTF-8 as replacement characters, and goes on", async () => {
    const odd = await chain.newCollection({ name: "\uFEFF\0'", symbol: "\0" });
    const { sendData, mint } = actionsOn(chain, odd);
    const parameters = parseAbiParameters("bytes, address");
    const args = encodeAbiParameters(parameters, ["0x41ffeda08042", chain.address(2)]);
    await sendData(1, concat([toFunctionSelector("mintCard(string,address)"), args]));
    await mint("\u0001".repeat(128), 2);
    await caughtUp();

    const names = (await index.cards({ collection: odd }))?.items.map(({ name }) => name);
    assert.deepEqual(names, [`A${"\uFFFD".repeat(4)}B`, "\u0001".repeat(128)]);
    const { name, symbol } = (await index.collection({ collection: odd })) ?? {};
    assert.deepEqual([name, symbol], ["\uFEFF\0'", "\0"]);
  });
});

it("searches a collection as it is now, through changes and a reorganisation", () =>
  assertSearchesFollowChanges(chain, running));
