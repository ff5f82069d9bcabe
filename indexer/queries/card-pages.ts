import { card } from "ponder:schema";
import { and, eq, sql } from "ponder";
import type { Address } from "viem";
import type { Card, CardSort, CountedPage, Page, Paging } from "#lib/site/index/types.ts";
import { CARD_COLUMNS, type CardRow, counts, readCards, toCard } from "./card-rows.ts";
import { keyset, type Order, type Sql } from "./keyset.ts";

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
 * A page of the cards that meet one of some conditions, which exclude each other. Each takes a page from its own
 * index; an OR would have the database sort all the cards of a large account.
 */
export async function countedPageOfCards(
  conditions: Condition[],
  order: Order<CardRow>,
  paging: Paging,
  total: Sql,
): Promise<CountedPage<Card>> {
  const { where, orderBy, limit, toPage } = keyset(order, paging);
  const pages = conditions.map(
    (one) =>
      sql`select ${CARD_COLUMNS} from ${card} where ${and(one, where)} order by ${orderBy} limit ${limit}`,
  );
  const rows = await readCards(unionOf(pages), { orderBy, limit, total });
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
