import { and, or, sql } from "ponder";
import type { Card, Page, Paging } from "#lib/index/types.ts";
import { fold, trigramsOf } from "../text.ts";
import { type Condition, firstCards } from "./card-pages.ts";
import { type CardRow, readCards, toCard } from "./card-rows.ts";
import { keyset, type Order } from "./keyset.ts";

/** A word counts as common if this many pages of cards hold a page of matches. */
const PAGES_READ_AHEAD = 12;

/**
 * A common word fills its page soonest from the list in order, and a rare one from the trigram
 * index. The planner can't tell which it has, since it takes a word's trigrams to be independent.
 * So this reads a little way ahead, and turns to the index only if that was not enough.
 */
export async function searchCards(
  search: string,
  among: Condition,
  order: Order<CardRow>,
  paging: Paging,
): Promise<Page<Card>> {
  const { where, orderBy, limit, toPage } = keyset(order, paging);
  const folded = fold(search);
  const id = /^#?(\d{1,78})$/.exec(search)?.[1];
  const hasId = id === undefined ? undefined : sql`card.id = ${id}::numeric`;
  const hasText = sql`strpos(card.folded_name, ${folded}) > 0`;

  const ahead = firstCards(and(among, where), orderBy, limit * PAGES_READ_AHEAD);
  const near = sql`
    select * from (${ahead}) as card where ${or(hasText, hasId)} order by ${orderBy} limit ${limit}`;
  const nearRows = await readCards(near, orderBy);
  if (nearRows.length === limit) return toPage(nearRows, toCard);

  const trigrams = trigramsOf(folded);
  const hasTrigrams = sql`card.trigrams @> ${`{${trigrams.join()}}`}::text::int[]`;
  const matches = or(trigrams.length > 0 ? and(hasTrigrams, hasText) : hasText, hasId);
  const all = firstCards(and(among, where, matches), orderBy, limit);
  return toPage(await readCards(all, orderBy), toCard);
}
