import { card } from "ponder:schema";
import { and, eq, gte, or, sql } from "ponder";
import type { IndexQueries } from "#lib/index/types.ts";
import { fold, storeText, trigramsOf } from "../text.ts";
import {
  CARD_ORDERS,
  countCards,
  findCards,
  inCustodyFor,
  isWhole,
  pageOfCards,
} from "./card-pages.ts";
import { findCollection } from "./collections.ts";
import type { Sql } from "./keyset.ts";

export const cards: IndexQueries["cards"] = async (query) => {
  const { collection, owner, sort = "id" } = query;
  const search = query.search?.trim();
  const condition = and(
    eq(card.collection, collection),
    owner && eq(card.owner, owner),
    search ? matches(search) : undefined,
  );
  const [found, page] = await Promise.all([
    findCollection(collection),
    pageOfCards([condition], CARD_ORDERS[sort], query),
  ]);
  if (!found) return null;

  if (search) return { ...page, total: isWhole(page) ? page.items.length : null };
  return { ...page, total: owner ? await countCards(page, [condition]) : found.totalSupply };
};

export const oneCard: IndexQueries["card"] = async ({ collection, id }) => {
  const [found] = await findCards(and(eq(card.collection, collection), eq(card.id, BigInt(id))));
  return found ?? null;
};

export const countingCards: IndexQueries["countingCards"] = async (query) => {
  const { collection, account, name, level, minLevel } = query;
  if (!(await findCollection(collection))) return null;

  const passes = and(
    eq(card.collection, collection),
    name === undefined ? undefined : eq(card.name, storeText(name)),
    level === undefined ? undefined : eq(card.level, level),
    minLevel === undefined ? undefined : gte(card.level, minLevel),
  );
  const inOwnHands = and(eq(card.owner, account), eq(card.holder, card.owner));
  const ways = [and(passes, inOwnHands), and(passes, inCustodyFor(account))];
  return pageOfCards(ways, CARD_ORDERS.held, query);
};

function matches(search: string): Sql | undefined {
  const folded = fold(search);
  const trigrams = trigramsOf(folded);
  const id = /^#?(\d{1,78})$/.exec(search)?.[1];
  return or(
    and(
      trigrams.length > 0
        ? sql`${card.trigrams} @> ${`{${trigrams.join()}}`}::text::int[]`
        : undefined,
      sql`strpos(${card.foldedName}, ${folded}) > 0`,
    ),
    id === undefined ? undefined : eq(card.id, BigInt(id)),
  );
}
