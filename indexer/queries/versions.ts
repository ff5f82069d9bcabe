import { approvalForAll, card, collection, opening, packBalance } from "ponder:schema";
import { sql } from "ponder";
import { getAddress } from "viem";
import type { Topic } from "#lib/site/live/topics.ts";
import type { Sql } from "./keyset.ts";

/** An account with more cards changes with the whole site, which is cheaper to tell. */
const MAX_DIGESTED_CARDS = 200;

export const SITE_VERSION: Sql = sql`
  coalesce((select version from ${collection} order by latest_block desc limit 1), '')`;

/** Changes with any of the rows, also when a reorganisation takes one back. */
function digestOf(rows: Sql): Sql {
  return sql`(select md5(string_agg(r::text, '' order by r::text)) from (${rows}) r)`;
}

/** A card's row has no version, so that a transfer has none to write. */
const OF_CARD: Sql = sql`concat(settings_version, (
  select md5(concat(c::text, ${digestOf(sql`
    select operator from ${approvalForAll} a where a.owner = c.owner and a.collection = c.collection`)}))
  from ${card} c where c.collection = asked.address and c.id = asked.id))`;

const CARDS_OF_ACCOUNT: Sql = sql`
  (select * from ${card} where owner = asked.address limit ${MAX_DIGESTED_CARDS}) union all
  (select * from ${card} where holder = asked.address and holder <> owner limit ${MAX_DIGESTED_CARDS})`;

const OF_ACCOUNT: Sql = sql`
  case when (select count(*) from (${CARDS_OF_ACCOUNT}) own) >= ${MAX_DIGESTED_CARDS} then ${SITE_VERSION}
  else md5(concat(
    ${digestOf(sql`
      select own.*, settings_version from (${CARDS_OF_ACCOUNT}) own
      join ${collection} on address = own.collection`)},
    ${digestOf(sql`select * from ${packBalance} where owner = asked.address`)},
    ${digestOf(sql`select * from ${opening} where opener = asked.address`)}
  )) end`;

const OF_COLLECTION: Sql = sql`(
  select case asked.kind when 'collection' then version when 'settings' then settings_version else ${OF_CARD} end
  from ${collection} where address = asked.address)`;

/** A JSON object with each topic's version. Those of a collection that isn't here are left out. */
export function versionsOf(topics: Topic[]): Sql {
  // Open pages have this asked many times a second, and planning the whole would take most of that.
  if (topics.length === 0) return sql`null`;
  const asked = topics.map((topic) => {
    const [kind, address = "", id] = topic.split("/");
    return { topic, kind, address: kind === "account" ? getAddress(address) : address, id };
  });
  const version = asked.some(({ kind }) => kind === "account")
    ? sql`case asked.kind when 'account' then ${OF_ACCOUNT} else ${OF_COLLECTION} end`
    : OF_COLLECTION;
  return sql`(
    select json_strip_nulls(json_object_agg(asked.topic, ${version}))
    from json_to_recordset(${JSON.stringify(asked)}::text::json) asked(topic text, kind text, address text, id numeric))`;
}
