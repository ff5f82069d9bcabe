import { card, history } from "ponder:schema";
import { sql } from "ponder";
import type { Address } from "viem";
import { TextCache } from "#lib/base/text-cache.ts";
import { CARD_SORTS } from "#lib/site/index/types.ts";
import type { CardRow } from "./card-rows.ts";
import { keysOf, type Order, type Sql } from "./keyset.ts";
import { NameList, SEPARATOR, type Stretch } from "./name-list.ts";
import { readLong } from "./long-statements.ts";

const CARDS_IN_A_STRETCH = 128;
/** A million short names take 22 million for each order. */
const CAPACITY_IN_CHARACTERS = 192_000_000;
/** Each event since a list was read costs every search a look-up. */
const EVENTS_WORTH_READING_AGAIN = 250;
const MAX_EVENTS = 2500;
/** However fast a collection changes, a list is being read for at most a tenth of the time. */
const REST_FOR_EACH_READ = 9;

/** A list, and what makes up for its age: the cards that have changed are searched as well. */
export interface KeptList {
  /** Missing if it is too large to keep, or too old. */
  names?: NameList;
  length: number;
  /** A query for the cards of the events since it was read. */
  changedIds: Sql;
  /** A query for how many those are. It gives null if too many, or if a reorganisation went deeper. */
  countEvents: Sql;
  /** What that query gave last. */
  events: number;
  restsUntil: number;
}

const lists = new TextCache<KeptList>(CAPACITY_IN_CHARACTERS);
let isReading = false;

/** The list that is at hand, if any. A better one is read for later searches. */
export function keptList(collection: Address, order: Order<CardRow>): KeptList | undefined {
  const address = collection.toLowerCase();
  const key = `${address} ${order.name}`;
  const kept = lists.get(key);
  const isDue = !kept || (kept.events > EVENTS_WORTH_READING_AGAIN && Date.now() > kept.restsUntil);
  if (isDue && !isReading) {
    isReading = true;
    void readList(address, order)
      .then((list) => list && lists.set(key, list))
      .catch((error: unknown) => console.error(`A collection's names could not be read: ${error}`))
      .finally(() => (isReading = false));
  }
  return kept;
}

/** Takes what `countEvents` gave, and says whether the list was still good. */
export function noteEvents(kept: KeptList, events: number | null): boolean {
  kept.events = events ?? Infinity;
  if (events === null) kept.names = undefined;
  return events !== null;
}

async function readList(address: string, order: Order<CardRow>): Promise<KeptList | undefined> {
  const started = Date.now();
  const steps = sql`${history} where collection = ${address}`;
  const keys = keysOf(order);
  // One statement, so that the names are those of the block. JSON keeps PGlite from dropping a BOM.
  const rows = await readLong<Stretch & { block: number; version: string }>(sql`
    with placed as (
      select id, folded_name, array[${keys}] as position,
        row_number() over (order by ${keys} rows unbounded preceding) - 1 as place
      from ${card} where collection = ${address}),
    stretches as (
      select place / ${CARDS_IN_A_STRETCH} as nth,
        min(position::text[]) filter (where place % ${CARDS_IN_A_STRETCH} = 0) as start,
        string_agg(folded_name, ${SEPARATOR}) as names, string_agg(id::text, ${SEPARATOR}) as ids
      from placed group by nth),
    latest as (select block::float8, version from ${steps} order by history.block desc limit 1)
    select nth, start, to_json(names) as names, ids, latest.* from stretches, latest order by nth`);
  const [first] = rows;
  if (!first) return undefined;

  const { block, version } = first;
  const changedIds = sql`select id from ${steps} and block > ${block} order by block limit ${MAX_EVENTS}`;
  const length = rows.reduce((sum, { names, ids }) => sum + names.length + ids.length, 0);
  return {
    ...(length < CAPACITY_IN_CHARACTERS / CARD_SORTS.length
      ? { names: new NameList(rows), length }
      : { length: 0 }),
    changedIds,
    countEvents: sql`
      select count(*)::int from (${changedIds}) as changed having count(*) < ${MAX_EVENTS} and ${version} = (
        select version from ${steps} and block <= ${block} order by block desc limit 1)`,
    events: 0,
    restsUntil: Date.now() + REST_FOR_EACH_READ * (Date.now() - started),
  };
}
