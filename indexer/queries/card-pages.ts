import { db } from "ponder:api";
import { card, member } from "ponder:schema";
import { and, eq, sql } from "ponder";
import type { Address } from "viem";
import type { Card, CardSort, Page, Paging } from "#lib/index/types.ts";
import { type CardRow, readCards, toCard } from "./card-rows.ts";
import { keyset, type Order, type Sql } from "./keyset.ts";

const MOST_COUNTED = 1000;

export type Condition = Sql | undefined;
type CardKey = Order<CardRow>["keys"][number];

const byId: CardKey = [sql`card.id`, "numeric", (row: CardRow): string => row.id];
const byAge: CardKey = [sql`card.held_since`, "bigint", (row: CardRow): number => row.held_since];
const byLevel: CardKey = [sql`(-card.level)`, "bigint", (row: CardRow): number => -row.level];
const byCollection: CardKey = [
  sql`card.collection`,
  "text",
  (row: CardRow): string => row.collection,
];

export const CARD_ORDERS: Record<CardSort | "account", Order<CardRow>> = {
  id: { name: "id", keys: [byId] },
  level: { name: "level", keys: [byLevel, byId] },
  held: { name: "held", keys: [byAge, byId] },
  account: { name: "account", keys: [byAge, byCollection, byId] },
};

export const isOwnerWhitelisted: Sql = sql`(card.collection, card.owner) in (
  select collection, address from ${member} where role = 'whitelisted')`;

/** Cards whose clock runs for an account while a whitelisted custodian has them. */
export function inCustodyFor(account: Address): Condition {
  return and(eq(card.holder, account), sql`card.holder <> card.owner`, isOwnerWhitelisted);
}

/** A query for the first cards that meet a condition. */
export function firstCards(condition: Condition, orderBy: Sql, limit: number): Sql {
  return sql`select * from ${card} where ${condition} order by ${orderBy} limit ${limit}`;
}

/**
 * A page of the cards that meet one of some conditions, which exclude each other. Each takes a page from its own
 * index; an OR would have the database sort all the cards of a large account.
 */
export async function pageOfCards(
  conditions: Condition[],
  order: Order<CardRow>,
  paging: Paging,
): Promise<Page<Card>> {
  const { where, orderBy, limit, toPage } = keyset(order, paging);
  const pages = conditions.map((one) => sql`(${firstCards(and(one, where), orderBy, limit)})`);
  return toPage(await readCards(sql.join(pages, sql` union all `), orderBy, limit), toCard);
}

/** How many cards a list has, given one of its pages, or null if they are too many to count. */
export async function countCards(
  page: Page<Card>,
  conditions: Condition[],
): Promise<number | null> {
  if (isWhole(page)) return page.items.length;
  const picks = conditions.map(
    (one) => sql`(select from ${card} where ${one} limit ${MOST_COUNTED + 1})`,
  );
  const { rows } = await db.execute<{ total: number }>(
    sql`select count(*)::int as total from (${sql.join(picks, sql` union all `)}) as picked`,
  );
  const total = rows[0]?.total ?? 0;
  return total <= MOST_COUNTED ? total : null;
}

export function isWhole({ nextCursor, previousCursor }: Page<Card>): boolean {
  return nextCursor === null && previousCursor === null;
}
