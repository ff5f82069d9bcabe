import { card } from "ponder:schema";
import { and, or, sql } from "ponder";
import type { Card, CountedPage, Paging } from "#lib/site/index/types.ts";
import { fold, gramsOf } from "../text.ts";
import type { Condition } from "./card-pages.ts";
import { CARD_COLUMNS, type CardRow, readCards, toCard } from "./card-rows.ts";
import { keyset, type Order } from "./keyset.ts";
import { isCommonGram } from "./statistics.ts";

/**
 * A common word fills its page soonest from the list in order, and a rare one from the gram
 * index. The planner can't tell which it has, since it takes a word's grams to be independent.
 */
export async function searchCards(
  search: string,
  among: Condition,
  order: Order<CardRow>,
  paging: Paging,
): Promise<CountedPage<Card>> {
  const { where, orderBy, limit, toPage } = keyset(order, paging);
  const folded = fold(search);
  const id = /^#?(\d{1,78})$/.exec(search)?.[1];
  const hasId = id === undefined ? undefined : sql`card.id = ${id}::numeric`;
  const hasText = sql`strpos(card.folded_name, ${folded}) > 0`;
  const rareGrams = gramsOf(folded).filter((gram) => !isCommonGram(gram));
  const hasGrams = sql`card.grams @> ${`{${rareGrams.join()}}`}::text::int[]`;

  const alongTheOrder = sql`
    select ${CARD_COLUMNS} from ${card} where ${among} and id = any(array(
      select id from ${card} where ${and(among, where, or(hasText, hasId))}
      order by ${orderBy} limit ${limit}))`;
  // "offset 0" keeps the planner from running along the order after all.
  const byGrams = sql`
    select * from (
      select ${CARD_COLUMNS} from ${card}
      where ${and(among, where, or(and(hasGrams, hasText), hasId))} offset 0
    ) as card order by ${orderBy} limit ${limit}`;

  const matches = rareGrams.length > 0 ? byGrams : alongTheOrder;
  const page = toPage(await readCards(matches, { orderBy }), toCard);
  const isWhole = page.nextCursor === null && page.previousCursor === null;
  return { ...page, total: isWhole ? page.items.length : null };
}
