import { card, history, whitelistChange } from "ponder:schema";
import { and, sql } from "ponder";
import type { Address } from "viem";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import type { IndexQueries, Snapshot, SnapshotCsv } from "#lib/site/index/types.ts";
import { storeText } from "../text.ts";
import { counts } from "./card-rows.ts";
import { supplyOf } from "./collections.ts";
import { inTurn } from "./in-turn.ts";
import { keyset, keysOf, type Order, type Sql } from "./keyset.ts";
import { readLong } from "./long-statements.ts";

const BAND_DAYS = [0, 7, 30, 90, 180, 365, 730];
/** A smaller collection's snapshot is too quick to be kept waiting behind a large one's. */
const LARGE_SUPPLY = 20_000;

type HolderRow = [address: Address, cards: number, since: number];

const LONGEST_FIRST: Order<HolderRow> = {
  name: "holders",
  keys: [
    [sql`since`, "bigint", ([, , since]) => since],
    [sql`(-cards)`, "bigint", ([, cards]) => -cards],
    [sql`holder collate "C"`, "text", ([address]) => address],
  ],
};

type Query = Parameters<IndexQueries["holders"]>[0];

export const holders: IndexQueries["holders"] = (query) => snapshotBy(tally, query);
export const holdersCsv: IndexQueries["holdersCsv"] = (query) => snapshotBy(writeAll, query);

async function snapshotBy<Answer>(
  read: (query: Query) => Promise<Answer>,
  query: Query,
): Promise<Answer | null> {
  const supply = await supplyOf(query.collection);
  if (supply === undefined) return null;
  if (supply < LARGE_SUPPLY) return read(query);
  return inTurn(read.name + JSON.stringify(query), () => read(query));
}

/** Written by the database: as objects, a million cards' holders would hold up two processes for seconds. */
async function writeAll(query: Query): Promise<SnapshotCsv> {
  const at = query.at ?? query.now;
  const { orderBy } = keyset(LONGEST_FIRST, {});
  const [found] = await readLong<{ lines: string | null }>(sql`
    select string_agg(concat(holder, ',', cards, ',', greatest(0, ${at} - since), chr(10)), '') as lines
    from (
      select * from (
        select holder, count(*) as cards, min(held_since) as since
        from (${passingCards(query)}) as cards group by holder
      ) as holders order by ${orderBy}
    ) as sorted`);
  return { at, csv: `address,cards,longestHeld\n${found?.lines ?? ""}` };
}

/** One statement, so that the page, the totals and the bands see the same block. */
async function tally(query: Query): Promise<Snapshot> {
  const at = query.at ?? query.now;
  const bandStarts = `{${BAND_DAYS.slice(1).map((days) => days * SECONDS_PER_DAY)}}`;
  const { where, orderBy, limit, toPage } = keyset(LONGEST_FIRST, query);
  const keys = keysOf(LONGEST_FIRST);
  const placeOfPage = sql`
    select 1 + count(*)::int from holders where (${keys}) < (select ${keys} from page order by ${keys} limit 1)`;

  const [found] = await readLong<{
    page: HolderRow[] | null;
    first_place: number;
    holders: number;
    bands: Record<number, number> | null;
  }>(sql`
    with tallies as (
      select holder, width_bucket(${at} - held_since, ${bandStarts}::text::bigint[]) as band,
        count(*) as cards, min(held_since) as since
      from (${passingCards(query)}) as cards group by grouping sets (holder, band)),
    holders as not materialized (select holder, cards, since from tallies where holder is not null),
    page as (select * from holders where ${where ?? true} order by ${orderBy} limit ${limit})
    select
      (select json_agg(json_build_array(holder, cards, since) order by ${orderBy}) from page) as page,
      (${query.cursor === undefined ? sql`1` : placeOfPage}) as first_place,
      (select count(*)::int from holders) as holders,
      (select json_object_agg(band, cards) from tallies where holder is null) as bands`);

  const bands = BAND_DAYS.map((minDays, band) => ({ minDays, cards: found?.bands?.[band] ?? 0 }));
  return {
    ...toPage(found?.page ?? [], ([address, cards, since]) => ({
      address,
      cards,
      longestHeld: Math.max(0, at - since),
    })),
    at,
    firstPlace: found?.first_place ?? 1,
    totalHolders: found?.holders ?? 0,
    totalCards: bands.reduce((total, band) => total + band.cards, 0),
    bands,
  };
}

function passingCards(query: Query): Sql {
  const { collection, name, level, minLevel, minDays = 0, at = query.now } = query;
  const passes = and(
    minDays > 0 ? sql`held_since <= ${Math.floor(at - minDays * SECONDS_PER_DAY)}` : undefined,
    name === undefined ? undefined : sql`name = ${storeText(name)}`,
    level === undefined ? undefined : sql`level = ${level}`,
    minLevel === undefined ? undefined : sql`level >= ${minLevel}`,
  );
  const cards = query.at === undefined ? countingNow(collection) : countingAt(collection, at);
  return sql`select holder, held_since from (${cards}) as counting where ${passes ?? true}`;
}

function countingNow(collection: Address): Sql {
  return sql`
    select holder, held_since, name, level from ${card}
    where collection = ${collection.toLowerCase()} and ${counts()}`;
}

/** A burn's step has no owner, so a card that was burned by then drops out. */
function countingAt(collection: Address, time: number): Sql {
  const untilThen = sql`collection = ${collection.toLowerCase()} and time <= ${time}`;
  const wasWithCustodian = sql`card.owner in (
    select address from (
      select distinct on (address) address, is_whitelisted from ${whitelistChange}
      where ${untilThen} order by address, event desc
    ) as whitelist where is_whitelisted)`;
  return sql`
    select holder, held_since, name, level from (
      select distinct on (id) owner, holder, held_since, was_handed_in_by_stranger, name, level
      from ${history} where ${untilThen} order by id desc, step desc
    ) as card
    where ${counts(wasWithCustodian)}`;
}
