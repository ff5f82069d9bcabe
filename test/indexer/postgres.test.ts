import assert from "node:assert/strict";
import { it } from "node:test";
import { toEventSelector } from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { SETTINGS_VARIABLE } from "#lib/site/settings.ts";
import { parseHoldersCsv } from "#lib/rewards/snapshots/csv.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { findPostgres, startPostgres } from "../support/postgres.ts";
import { callApi } from "./call-api.ts";
import { assertIndexEqualsChain, holdersOf, readTrueCards } from "./chain-truth.ts";
import { randomHistory } from "./random-history.ts";
import { assertSearchesFilter, assertSearchesFollowChanges, mintHaystack } from "./searches.ts";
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
  async function start(changes = {}): Promise<TestIndex> {
    await running?.stop();
    const options = { databaseUrl: postgres.url, isLocalChain: false, ...changes };
    return (running = await startIndex(chain, options));
  }
  async function restart(changes = {}): Promise<TestIndex> {
    running = await start(changes);
    await assertIndexEqualsChain(chain, running, collection, history.ids);
    return running;
  }
  const schemas = () =>
    postgres.query<{ nspname: string }>(
      "select nspname from pg_namespace where nspname like 'keepsake%'",
    );

  await test.test("equals the chain after a random history", async () => {
    await history.play(60);
    const { index } = await restart();

    const at = Number((await chain.client.getBlock()).timestamp);
    const expected = holdersOf(await readTrueCards(chain, collection, history.ids), at);
    assert.deepEqual((await index.holders({ collection, now: at }))?.items, expected);
    assert.deepEqual((await index.holders({ collection, now: at, at }))?.items, expected);
    const { csv } = await index.holdersCsv({ collection, now: at });
    assert.deepEqual(parseHoldersCsv(csv), expected);
    assert.equal((await schemas()).length, 1);
  });

  await test.test("searches common words and rare ones", async () => {
    await assertSearchesFilter((running ?? assert.fail()).index, haystack);
    await assertSearchesFollowChanges(chain, running ?? assert.fail());
  });

  await test.test("keeps its tables' indexes through a restart", async () => {
    const indexes = () =>
      postgres.query("select oid from pg_class where relname ~ '^card_.*by_' order by oid");
    const before = await indexes();
    await restart();
    assert.notEqual(before.length, 0);
    assert.deepEqual(await indexes(), before);
  });

  await test.test("builds a new schema by itself when it is made from something else", async () => {
    await restart({ onlyCollections: [collection] });
    assert.equal((await schemas()).length, 2);
  });

  await test.test("fetches again what the first release's cache has lost", async () => {
    await running?.stop();
    const [one, other] = (await schemas()).map(({ nspname }) => nspname);
    const releasedName = one.replace(/_[0-9a-f]{8}(?=_[0-9a-f]{8}$)/, "");
    await postgres.query(`
      drop schema ${other} cascade;
      alter schema ${one} rename to ${releasedName};
      delete from ponder_sync.factory_addresses;
      delete from ponder_sync.logs where address = '${collection.toLowerCase()}';
      insert into ponder_sync.intervals values ('of another site', ${chain.deployment.chainId}, '{[1,2]}')`);

    await restart();
    assert.equal((await schemas()).length, 1);
    const others = "select from ponder_sync.intervals where fragment_id = 'of another site'";
    assert.equal((await postgres.query(others)).length, 1);
  });

  await test.test("tells /health that it differs, and is rebuilt at the next start", async () => {
    await running?.stop();
    const [{ nspname }] = await schemas();
    await postgres.query(`
      set session_replication_role = replica;
      update ${nspname}.collection set total_supply = 1000 where address = '${haystack.toLowerCase()}'`);

    const { index, settings, until } = await start();
    process.env[SETTINGS_VARIABLE] = JSON.stringify(settings);
    await until(async () => (await index.audit()).differences[0]);
    const response = await callApi("/health");
    const { state, differences } = await response.json();
    assert.deepEqual([response.status, state], [503, "index-differs"]);
    assert.deepEqual(differences, [
      `The collection ${haystack} has a supply of 1212 on the chain, and 1000 in the index.`,
    ]);

    const rebuilt = await restart();
    assert.equal((await rebuilt.index.collection({ collection: haystack }))?.totalSupply, 1212);
  });

  await test.test("rebuilds itself at once when a lost mint stops it", async () => {
    await running?.stop();
    const mints = cardCollectionAbi
      .filter((item) => item.type === "event" && item.name.endsWith("Minted"))
      .map(toEventSelector);
    await postgres.query(`delete from ponder_sync.logs where topic0 in ('${mints.join("', '")}')`);

    const { lines } = await restart({ onlyCreators: [chain.address(1)] });
    assert.match(lines.join("\n"), /has an event, but no mint[^]*is being built anew/);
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
