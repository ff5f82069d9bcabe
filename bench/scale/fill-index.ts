import assert from "node:assert/strict";
import { hash } from "node:crypto";
import { Client } from "pg";
import { type Address, toHex } from "viem";
import { cardCollectionAbi as abi } from "#lib/chain/generated/card-collection.ts";
import { fold, storeText } from "../../indexer/text.ts";
import type { DeployedChain } from "../../test/support/deployed-chain.ts";
import type { BuiltCollection } from "./build-collection.ts";
import type { Chapter } from "./story.ts";

const SLOTS_TO_SEARCH = 32;
const TABLES = ["card", "history"];

const INTO_HISTORY = `
  insert into history (collection, id, step, kind, time, block, version, transaction, name, level,
    previous_owner, owner, holder, held_since, was_handed_in_by_stranger)
  select collection, id, step, $3, $4, $5, $9, $6, name, level,
    $8, owner, holder, held_since, was_handed_in_by_stranger from changed`;

/** What the handlers write for a chapter. Both statements take the same parameters. */
const STATEMENTS = {
  mint: `
    with changed as (
      insert into card (collection, id, name, folded_name, level, owner, holder, held_since,
        was_handed_in_by_stranger, art_version, step)
      select $1, id, name, folded, level, owner, owner, $4, false, $7, 0
      from json_to_recordset($2) as (id int, name text, folded text, level int, owner text)
      returning *) ${INTO_HISTORY}`,
  transfer: `
    with changed as (
      update card set owner = sent.owner, holder = sent.owner, held_since = $4, art_version = $7,
        step = step + 1
      from json_to_recordset($2) as sent (id numeric, owner text)
      where (card.collection, card.id) = ($1, sent.id) returning card.*) ${INTO_HISTORY}`,
};

/**
 * Writes the chapters that the chain has not played into a running index, and tells the contract
 * of the cards that it has missed.
 */
export async function fillIndex(
  chain: DeployedChain,
  collection: BuiltCollection,
  databaseUrl: string,
): Promise<void> {
  const { address, story, played } = collection;
  await using closing = new AsyncDisposableStack();
  const db = closing.adopt(new Client({ connectionString: databaseUrl }), (db) => db.end());
  await db.connect();
  // Ponder's triggers would keep every row for a reorganisation.
  await db.query(`
    set session_replication_role = replica; set synchronous_commit = off;
    select set_config('search_path', nspname, false) from pg_namespace where nspname like 'keepsake%'`);

  await assertWritesAsIndexed(db, collection);
  const { rows: indexes } = await db.query<{ name: string; definition: string }>(
    `select indexrelid::regclass as name, pg_get_indexdef(indexrelid) as definition from pg_index
     where indrelid = any($1::regclass[]) and not indisprimary`,
    [TABLES],
  );
  for (const { name } of indexes) await db.query(`drop index ${name}`);
  const unplayed = new Set(story.chapters).difference(played);
  await write(db, collection, unplayed);
  for (const { definition } of indexes) await db.query(definition);

  await db.query("update collection set total_supply = $1", [story.size]);
  await countAsMinted(chain, address, BigInt(story.size));
}

async function write(
  db: Client,
  { address, story, played }: BuiltCollection,
  chapters: Iterable<Chapter>,
): Promise<void> {
  function minted(id: number): object {
    const { recipient: owner, name, level } = story.rowOf(id);
    return { id, name: storeText(name), folded: fold(name), level, owner };
  }
  const sent = (id: number) => ({ id, owner: story.receiverOf(id) });

  let writing: Promise<unknown> | undefined;
  // Anvil is too slow to mine a block for each chapter, so the unplayed ones share an empty one.
  const emptyBlock = Math.max(...played.values()) + 1;
  for (const chapter of chapters) {
    const { kind, ids, time } = chapter;
    const block = played.get(chapter) ?? emptyBlock;
    const rows = JSON.stringify(ids.map(kind === "mint" ? minted : sent));
    const digest = hash("sha256", `chapter of ${time}`);
    const hashes = [`0x${digest}`, digest.slice(-10)];
    const version = hash("sha256", `block ${block}`).slice(0, 10);
    const from = kind === "mint" ? null : story.issuer;
    // The database writes one chapter while the next is made.
    await writing;
    const values = [address.toLowerCase(), rows, kind, time, block, ...hashes, from, version];
    writing = db.query(STATEMENTS[kind], values);
  }
  await writing;
}

/** For the chapters that the chain has played, `write` must give the handlers' rows but for hashes. */
async function assertWritesAsIndexed(db: Client, collection: BuiltCollection): Promise<void> {
  const read = (table: string) =>
    db.query(`select to_jsonb(${table}) - 'art_version' - 'version' - 'transaction' as row
              from ${table} order by id, step`);
  const readAll = async () => [(await read("card")).rows, (await read("history")).rows];

  const indexed = await readAll();
  // A temporary table hides the one of the same name.
  for (const table of TABLES) await db.query(`create temp table ${table} (like ${table})`);
  await write(db, collection, collection.played.keys());
  assert.deepEqual(await readAll(), indexed);
  await db.query("discard temp");
}

/** The supply then agrees with the index, and the next card gets a free id. See `CardSupply.sol`. */
async function countAsMinted(chain: DeployedChain, address: Address, cards: bigint): Promise<void> {
  const counters = (minted: bigint) => toHex((minted << 56n) | minted, { size: 32 });
  const minted = await chain.client.readContract({ address, abi, functionName: "totalMinted" });
  for (let index = 0; index < SLOTS_TO_SEARCH; index++) {
    const word = await chain.client.getStorageAt({ address, slot: toHex(index) });
    if (word !== counters(minted)) continue;
    await chain.controls.setStorageAt({ address, index, value: counters(cards) });
    // The audit reads the state of the index's last block.
    return chain.controls.mine({ blocks: 1 });
  }
  throw new Error("The collection's counters are in none of its first slots.");
}
