import { db } from "ponder:api";
import { collection, design, member } from "ponder:schema";
import { sql } from "ponder";
import type { Address } from "viem";
import type { Card } from "#lib/site/index/types.ts";
import { loadText, type StoredText } from "../text.ts";
import type { Sql } from "./keyset.ts";

/** What `readCards` needs of each card. */
export const CARD_COLUMNS: Sql = sql.raw(
  "collection, id, name, level, owner, holder, held_since, was_handed_in_by_stranger, art_version, uri",
);

/** "is true" has the short whitelist hashed once, where a join would take longer to plan than to run. */
const isOwnerWhitelisted: Sql = sql`(card.collection, card.owner) in (
  select collection, address from ${member} where role = 'whitelisted') is true`;

/** Whether a card counts for its holder. A past snapshot brings its own whitelist. */
export function counts(isWithCustodian: Sql = isOwnerWhitelisted): Sql {
  return sql`(card.owner = card.holder or (not card.was_handed_in_by_stranger and ${isWithCustodian}))`;
}

export interface CardRow extends Record<string, unknown> {
  collection: Address;
  collection_name: StoredText;
  id: string;
  name: StoredText;
  level: number;
  owner: Address;
  holder: Address;
  held_since: number;
  is_owner_whitelisted: boolean;
  counts: boolean;
  art_version: string;
  uri: StoredText | null;
  base_uri: StoredText | null;
  image_url: StoredText | null;
  total: number | null;
}

interface Reading {
  orderBy: Sql;
  limit?: number;
  /** A query for a number that each row is to carry, which saves a trip to the database. */
  total?: Sql;
}

/**
 * Adds what other tables know to the few cards that `cards` selects. It is plain SQL because the
 * query builder took longer to map a page than the database took to find it.
 */
export async function readCards(cards: Sql, reading: Reading): Promise<CardRow[]> {
  const { orderBy, limit = null, total = sql`null` } = reading;
  const { rows } = await db.execute<CardRow>(sql`
    select collection.checksummed as collection, collection.name as collection_name, card.id,
      card.name, card.level, card.owner, card.holder, card.held_since::float8 as held_since,
      ${isOwnerWhitelisted} as is_owner_whitelisted, ${counts()} as counts,
      concat(card.art_version, collection.art_version, design.art_version) as art_version,
      card.uri, collection.base_uri, design.image_url, (${total})::int as total
    from (${cards}) as card
    join ${collection} on collection.address = card.collection
    left join ${design} on (design.collection, design.name) = (card.collection, card.name)
    order by ${orderBy} limit ${limit}`);
  return rows;
}

export function toCard(row: CardRow): Card {
  const { id, uri, base_uri: baseUri, image_url: imageUrl } = row;
  return {
    collection: row.collection,
    collectionName: loadText(row.collection_name),
    id,
    name: loadText(row.name),
    level: row.level,
    owner: row.owner,
    holder: row.holder,
    heldSince: row.held_since,
    isOwnerWhitelisted: row.is_owner_whitelisted,
    counts: row.counts,
    artVersion: row.art_version,
    metadataUrl: uri ? loadText(uri) : baseUri && loadText(baseUri) + id,
    imageUrl: imageUrl && loadText(imageUrl),
  };
}
