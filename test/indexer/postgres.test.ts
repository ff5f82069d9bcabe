import assert from "node:assert/strict";
import { it } from "node:test";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { findPostgres, startPostgres } from "../support/postgres.ts";
import { assertIndexEqualsChain, holdersOf, readTrueCards } from "./chain-truth.ts";
import { randomHistory } from "./random-history.ts";
import { assertSearchesFilter, mintHaystack } from "./searches.ts";
import { startIndex, type TestIndex } from "./start-index.ts";

const programs = findPostgres();
const skip = !programs && "left out, because PostgreSQL is not installed";

it("runs on PostgreSQL", { skip }, async (test) => {
  const postgres = await startPostgres(programs ?? assert.fail());
  let chain = await startDeployedChain();
  const collection = await chain.newCollection();
  let history = randomHistory(chain, collection, 721);
  let running: TestIndex | undefined;
  test.after(async () => {
    await running?.stop();
    await Promise.all([chain.stop(), postgres.stop()]);
  });

  const haystack = await mintHaystack(chain);

  /** Not as the local chain, whose index is thrown away at every start. */
  async function restart(changes = {}): Promise<TestIndex> {
    await running?.stop();
    const options = { databaseUrl: postgres.url, isLocalChain: false, ...changes };
    running = await startIndex(chain, options);
    await assertIndexEqualsChain(chain, running, collection, history.ids);
    return running;
  }
  const schemas = () =>
    postgres.query("select nspname from pg_namespace where nspname like 'keepsake%'");

  await test.test("equals the chain after a random history", async () => {
    await history.play(60);
    const { index } = await restart();

    const at = Number((await chain.client.getBlock()).timestamp);
    const expected = holdersOf(await readTrueCards(chain, collection, history.ids), at);
    assert.deepEqual((await index.holders({ collection, now: at }))?.items, expected);
    assert.deepEqual((await index.holders({ collection, now: at, at }))?.items, expected);
    assert.equal((await schemas()).length, 1);
  });

  await test.test("searches common words and rare ones", async () => {
    await assertSearchesFilter((running ?? assert.fail()).index, haystack);
  });

  await test.test("builds a new schema by itself when it is made from something else", async () => {
    await restart({ onlyCollections: [collection] });
    assert.equal((await schemas()).length, 2);
  });

  await test.test("forgets a chain that was reset, though every address is the same", async () => {
    await running?.stop();
    await chain.stop();
    chain = await startDeployedChain();
    assert.equal(await chain.newCollection(), collection);
    history = randomHistory(chain, collection, 4906);
    await history.play(45);

    await restart();
    assert.equal((await schemas()).length, 1);
  });
});
