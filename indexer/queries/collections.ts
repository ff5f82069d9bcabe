import { db } from "ponder:api";
import { card, collection, design, member } from "ponder:schema";
import { and, eq, inArray, not, sql } from "ponder";
import type { Address } from "viem";
import type { Card, Collection, IndexQueries } from "#lib/site/index/types.ts";
import { loadText } from "../text.ts";
import { readCards, toCard } from "./card-rows.ts";
import { keyset, type Order } from "./keyset.ts";

const COVERS = 3;

type CollectionRow = typeof collection.$inferSelect;

const NEWEST_FIRST: Order<CollectionRow> = {
  name: "collections",
  keys: [
    [collection.block, "bigint", (row) => row.block],
    [collection.address, "text", (row) => row.address],
  ],
  isDescending: true,
};

const MEMBERS: Order<typeof member.$inferSelect> = {
  name: "members",
  keys: [
    [member.since, "bigint", (row) => row.since],
    [member.address, "text", (row) => row.address],
  ],
};

const DESIGNS: Order<typeof design.$inferSelect> = {
  name: "designs",
  keys: [[design.name, "text", (row) => row.name]],
};

export async function supplyOf(address: Address): Promise<number | undefined> {
  const { rows } = await db.execute<{ total_supply: number }>(
    sql`select total_supply from ${collection} where address = ${address.toLowerCase()}`,
  );
  return rows[0]?.total_supply;
}

export async function isKnown(address: Address): Promise<boolean> {
  return (await supplyOf(address)) !== undefined;
}

export const oneCollection: IndexQueries["collection"] = async (query) => {
  const [row] = await db.select().from(collection).where(eq(collection.address, query.collection));
  return row ? toCollection(row) : null;
};

export const collections: IndexQueries["collections"] = async (query) => {
  const { where, orderBy, limit, toPage } = keyset(NEWEST_FIRST, query);
  const rows = await db
    .select()
    .from(collection)
    .where(and(where, query.creator && eq(collection.creator, query.creator)))
    .orderBy(orderBy)
    .limit(limit);
  const covers = Map.groupBy(await coversOf(rows), (cover) => cover.collection);
  return toPage(rows, (row) => {
    const found = toCollection(row);
    return { ...found, covers: covers.get(found.address) ?? [] };
  });
};

export const members: IndexQueries["members"] = async (query) => {
  if (!(await isKnown(query.collection))) return null;
  const { where, orderBy, limit, toPage } = keyset(MEMBERS, query);
  const rows = await db
    .select()
    .from(member)
    .where(and(eq(member.collection, query.collection), eq(member.role, query.role), where))
    .orderBy(orderBy)
    .limit(limit);
  return toPage(rows, ({ address, since }) => ({ address, since }));
};

export const designs: IndexQueries["designs"] = async (query) => {
  if (!(await isKnown(query.collection))) return null;
  const { where, orderBy, limit, toPage } = keyset(DESIGNS, query);
  const rows = await db
    .select()
    .from(design)
    .where(and(eq(design.collection, query.collection), not(design.isRemoved), where))
    .orderBy(orderBy)
    .limit(limit);
  return toPage(rows, ({ name, imageUrl, updatedAt }) => ({
    name: loadText(name),
    imageUrl: imageUrl && loadText(imageUrl),
    updatedAt,
  }));
};

/** The cards of the highest levels, which have the richest finish. */
async function coversOf(rows: CollectionRow[]): Promise<Card[]> {
  const addresses = rows.map((row) => row.address);
  const best = sql`
    select best.* from ${collection}, lateral (
      select * from ${card} where card.collection = collection.address
      order by -card.level, card.id limit ${COVERS}
    ) as best
    where ${inArray(collection.address, addresses)}`;
  return (await readCards(best, { orderBy: sql`card.id` })).map(toCard);
}

function toCollection(row: CollectionRow): Collection {
  const { checksummed: address, name, symbol, creator, createdAt, totalSupply } = row;
  const titles = { name: loadText(name), symbol: loadText(symbol) };
  return { address, ...titles, creator, createdAt, totalSupply };
}
