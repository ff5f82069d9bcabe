import { card } from "ponder:schema";
import { and, eq, gte, sql } from "ponder";
import type { IndexQueries } from "#lib/site/index/types.ts";
import { storeText } from "../text.ts";
import {
  CARD_ORDERS,
  countedPageOfCards,
  inCustodyFor,
  pageOfCards,
  pageOfOwner,
} from "./card-pages.ts";
import { readCards, toCard } from "./card-rows.ts";
import { isKnown, supplyOf } from "./collections.ts";
import { searchCards } from "./search.ts";

const SUPPLY = sql`collection.total_supply`;

export const cards: IndexQueries["cards"] = async (query) => {
  const { collection, owner, sort = "id" } = query;
  const search = query.search?.trim();
  const order = CARD_ORDERS[sort];
  const page = search
    ? await searchCards({ collection, owner, search, order }, query)
    : owner
      ? await pageOfOwner({ collection, owner }, order, query)
      : await countedPageOfCards([eq(card.collection, collection)], order, query, SUPPLY);
  if (page.items.length > 0) return page;

  const supply = await supplyOf(collection);
  if (supply === undefined) return null;
  return search || owner ? page : { ...page, total: supply };
};

export const oneCard: IndexQueries["card"] = async ({ collection, id }) => {
  const isIt = and(eq(card.collection, collection), eq(card.id, BigInt(id)));
  const [found] = await readCards(sql`select * from ${card} where ${isIt}`, {
    orderBy: sql`card.id`,
  });
  return found ? toCard(found) : null;
};

export const countingCards: IndexQueries["countingCards"] = async (query) => {
  const { collection, account, name, level, minLevel } = query;
  if (!(await isKnown(collection))) return null;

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
