import { db } from "ponder:api";
import { card, history, whitelistChange } from "ponder:schema";
import { and, sql } from "ponder";
import type { Address } from "viem";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import type { IndexQueries } from "#lib/site/index/types.ts";
import { storeText } from "../text.ts";
import { counts } from "./card-rows.ts";
import { isKnown } from "./collections.ts";
import { keyset, type Order, type Sql } from "./keyset.ts";

const BAND_DAYS = [0, 7, 30, 90, 180, 365, 730];
const ALL_HOLDERS = 2 ** 31;

type HolderRow = [address: Address, cards: number, since: number];

const LONGEST_FIRST: Order<HolderRow> = {
  name: "holders",
  keys: [
    [sql`since`, "bigint", ([, , since]) => since],
    [sql`(-cards)`, "bigint", ([, cards]) => -cards],
    [sql`holder collate "C"`, "text", ([address]) => address],
  ],
};

/** One statement, so that the page, the totals and the bands see the same block. */
export const holders: IndexQueries["holders"] = async (query) => {
  const {
    collection,
    name,
    level,
    minLevel,
    minDays = 0,
    limit: size = ALL_HOLDERS,
    cursor,
  } = query;
  if (!(await isKnown(collection))) return null;

  const at = query.at ?? query.now;
  const passes = and(
    minDays > 0 ? sql`held_since <= ${Math.floor(at - minDays * SECONDS_PER_DAY)}` : undefined,
    name === undefined ? undefined : sql`name = ${storeText(name)}`,
    level === undefined ? undefined : sql`level = ${level}`,
    minLevel === undefined ? undefined : sql`level >= ${minLevel}`,
  );
  const cards = query.at === undefined ? countingNow(collection) : countingAt(collection, at);
  const bandStarts = `{${BAND_DAYS.slice(1).map((days) => days * SECONDS_PER_DAY)}}`;
  const { where, orderBy, limit, toPage } = keyset(LONGEST_FIRST, { limit: size, cursor });
  const longestFirst = keyset(LONGEST_FIRST, {}).orderBy;

  const { rows } = await db.execute<{
    page: HolderRow[] | null;
    first_place: number | null;
    holders: number;
    bands: Record<number, number> | null;
  }>(sql`
    with counted as (select holder, held_since from (${cards}) as cards where ${passes ?? true}),
    holders as (
      select holder, count(*) as cards, min(held_since) as since from counted group by holder),
    bands as (
      select width_bucket(${at} - held_since, ${bandStarts}::text::bigint[]) as band, count(*)
      from counted group by band),
    placed as (select *, row_number() over (order by ${longestFirst}) as place from holders),
    page as (select * from placed where ${where ?? true} order by ${orderBy} limit ${limit})
    select
      (select json_agg(json_build_array(holder, cards, since) order by ${orderBy}) from page) as page,
      (select min(place)::int from page) as first_place,
      (select count(*)::int from holders) as holders,
      (select json_object_agg(band, count) from bands) as bands`);

  const [found] = rows;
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
};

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
