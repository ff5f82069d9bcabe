import { card } from "ponder:schema";
import { and, eq, sql } from "ponder";
import type { Address } from "viem";
import type { Card, CardSort, CountedPage, Page, Paging } from "#lib/site/index/types.ts";
import { CARD_COLUMNS, type CardRow, counts, readCards, toCard } from "./card-rows.ts";
import { type Keyset, keyset, type Order, type Sql } from "./keyset.ts";

const TOO_MANY = 1001;

export type Condition = Sql | undefined;
type CardKey = Order<CardRow>["keys"][number];

const byId: CardKey = [sql`card.id`, "numeric", (row: CardRow): string => row.id];
const byAge: CardKey = [sql`card.held_since`, "bigint", (row: CardRow): number => row.held_since];
const byLevel: CardKey = [sql`(-card.level)`, "bigint", (row: CardRow): number => -row.level];
const byCollection: CardKey = [
  sql`card.collection`,
  "text",
  (row: CardRow): string => row.collection.toLowerCase(),
];

export const CARD_ORDERS: Record<CardSort | "account", Order<CardRow>> = {
  id: { name: "id", keys: [byId] },
  level: { name: "level", keys: [byLevel, byId] },
  held: { name: "held", keys: [byAge, byId] },
  account: { name: "account", keys: [byAge, byCollection, byId] },
};

/** Cards that count for an account while a whitelisted custodian has them. */
export function inCustodyFor(account: Address): Condition {
  return and(eq(card.holder, account), sql`card.holder <> card.owner`, counts());
}

/**
 * Finds a page's ids in an index alone, and then their rows. Asked for whole rows, the planner would
 * look for a large owner's all along the collection, though they may be its last.
 */
export function readByIndex(
  collection: Address,
  condition: Condition,
  { where, orderBy, limit }: Keyset<CardRow>,
  total?: Sql,
): Promise<CardRow[]> {
  const inCollection = eq(card.collection, collection);
  const cards = sql`
    select ${CARD_COLUMNS} from ${card} where ${inCollection} and id = any(array(
      select id from ${card} where ${and(inCollection, condition, where)}
      order by ${orderBy} limit ${limit}))`;
  return readCards(cards, { orderBy, total });
}

export async function pageOfOwner(
  { collection, owner }: { collection: Address; owner: Address },
  order: Order<CardRow>,
  paging: Paging,
): Promise<CountedPage<Card>> {
  const page = keyset(order, paging);
  const isOwned = eq(card.owner, owner);
  const total = totalOf([and(eq(card.collection, collection), isOwned)]);
  return counted(page, await readByIndex(collection, isOwned, page, total));
}

/**
 * A page of the cards that meet one of some conditions, which exclude each other. Each takes a page from its own
 * index; an OR would have the database sort all the cards of a large account.
 */
export async function countedPageOfCards(
  conditions: Condition[],
  order: Order<CardRow>,
  paging: Paging,
  total: Sql,
): Promise<CountedPage<Card>> {
  const page = keyset(order, paging);
  const { where, orderBy, limit } = page;
  const pages = conditions.map(
    (one) =>
      sql`select ${CARD_COLUMNS} from ${card} where ${and(one, where)} order by ${orderBy} limit ${limit}`,
  );
  return counted(page, await readCards(unionOf(pages), { orderBy, limit, total }));
}

function counted({ toPage }: Keyset<CardRow>, rows: CardRow[]): CountedPage<Card> {
  return { ...toPage(rows, toCard), total: rows[0] ? rows[0].total : 0 };
}

export async function pageOfCards(
  conditions: Condition[],
  order: Order<CardRow>,
  paging: Paging,
): Promise<Page<Card>> {
  const page = await countedPageOfCards(conditions, order, paging, sql`null`);
  return { items: page.items, nextCursor: page.nextCursor, previousCursor: page.previousCursor };
}

/** A query for how many cards meet one of the conditions, or null if they are too many to count. */
export function totalOf(conditions: Condition[]): Sql {
  const picks = conditions.map((one) => sql`select from ${card} where ${one} limit ${TOO_MANY}`);
  return sql`select count(*) from (${unionOf(picks)}) as picked having count(*) < ${TOO_MANY}`;
}

function unionOf(queries: Sql[]): Sql {
  return sql.join(
    queries.map((query) => sql`(${query})`),
    sql` union all `,
  );
}
