import { db } from "ponder:api";
import { card } from "ponder:schema";
import { and, eq, or, sql } from "ponder";
import type { Address } from "viem";
import type { Card, CountedPage, Paging } from "#lib/site/index/types.ts";
import { fold } from "../text.ts";
import { type Condition, readByIndex } from "./card-pages.ts";
import { CARD_COLUMNS, type CardRow, readCards, toCard } from "./card-rows.ts";
import { type Keyset, keyset, type Order, positionOf, type Sql } from "./keyset.ts";
import { keptList, noteEvents } from "./name-lists.ts";

interface Search {
  collection: Address;
  search: string;
  owner: Address | undefined;
  order: Order<CardRow>;
}

interface Plan extends Search, Keyset<CardRow> {
  folded: string;
  /** The id that the search spells, if any. */
  id: string | undefined;
}

/** Without a list in memory, the database reads names until the page is full, which may be all of them. */
export async function searchCards(search: Search, paging: Paging): Promise<CountedPage<Card>> {
  const folded = fold(search.search);
  const id = /^#?(\d{1,78})$/.exec(search.search)?.[1];
  const plan = { ...search, ...keyset(search.order, paging), folded, id };
  const rows =
    (await byKeptNames(plan)) ?? (await readByIndex(plan.collection, matches(plan), plan));

  const page = plan.toPage(rows, toCard);
  const isWhole = page.nextCursor === null && page.previousCursor === null;
  return { ...page, total: isWhole ? page.items.length : null };
}

/** Memory proposes cards and the database decides. Gives up unless the page is sure to be whole. */
async function byKeptNames(plan: Plan): Promise<CardRow[] | undefined> {
  const { collection, order, folded, id, from, isBackward, where, orderBy, limit } = plan;
  const kept = keptList(collection, order);
  if (!kept?.names) return undefined;

  // Each event since may have taken a match away.
  const wanted = limit + Math.min(kept.events, limit);
  const { ids, reach } = kept.names.find(folded, { from, isBackward, wanted });
  const proposed = sql`${`{${id ? [...ids, id] : ids}}`}::text::numeric[]`;
  const isProposed = sql`card.id = any(${proposed} || array(${kept.changedIds}))`;
  // "offset 0" keeps the planner from running along the order after all.
  const cards = sql`
    select ${CARD_COLUMNS} from (
      select * from ${card} where ${eq(card.collection, collection)} and ${isProposed} offset 0
    ) as card where ${and(where, matches(plan))} order by ${orderBy} limit ${limit}`;
  const rows = await readCards(cards, { orderBy, total: kept.countEvents });

  const events = rows[0] ? rows[0].total : await countOf(kept.countEvents);
  const last = rows[limit - 1];
  return noteEvents(kept, events) && reach(last && positionOf(order, last)) ? rows : undefined;
}

function matches({ owner, folded, id }: Plan): Condition {
  const hasText = sql`strpos(card.folded_name, ${folded}) > 0`;
  const hasId = id === undefined ? undefined : sql`card.id = ${id}::numeric`;
  return and(owner && sql`card.owner = ${owner}`, or(hasText, hasId));
}

async function countOf(query: Sql): Promise<number | null> {
  const { rows } = await db.execute<{ count: number }>(query);
  return rows[0]?.count ?? null;
}
