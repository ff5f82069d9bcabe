import { db } from "ponder:api";
import { approvalForAll, card, collection } from "ponder:schema";
import { and, eq, isNotNull, ne, not, sql, unionAll } from "ponder";
import type { Address } from "viem";
import type { IndexQueries } from "#lib/site/index/types.ts";
import { loadText, type StoredText } from "../text.ts";
import {
  CARD_ORDERS,
  countedPageOfCards,
  inCustodyFor,
  pageOfCards,
  totalOf,
} from "./card-pages.ts";
import { keyset } from "./keyset.ts";

/** Stands where an id would, since a key can't be null. */
const ALL_CARDS = -1n;

export const accountCards: IndexQueries["accountCards"] = (query) => {
  const ways = [eq(card.owner, query.account), inCustodyFor(query.account)];
  return countedPageOfCards(ways, CARD_ORDERS.account, query, totalOf(ways));
};

export const movableCards: IndexQueries["movableCards"] = (query) => {
  const { account } = query;
  const approvedForAll = sql`(${card.collection}, ${card.owner}) in (
    select ${approvalForAll.collection}, ${approvalForAll.owner} from ${approvalForAll}
    where ${approvalForAll.operator} = ${account})`;
  const ways = [and(eq(card.approved, account), not(approvedForAll)), approvedForAll];
  const ofOthers = ways.map((way) => and(way, ne(card.owner, account)));
  return pageOfCards(ofOthers, CARD_ORDERS.account, query);
};

export const approvals: IndexQueries["approvals"] = async (query) => {
  const given = approvalsGivenBy(query.account);
  const { where, orderBy, limit, toPage } = keyset<{
    since: number;
    collection: Address;
    operator: Address;
    id: bigint;
  }>(
    {
      name: "approvals",
      keys: [
        [given.since, "bigint", (row) => row.since],
        [given.collection, "text", (row) => row.collection],
        [given.operator, "text", (row) => row.operator],
        [sql`${given.id}`, "numeric", (row) => row.id],
      ],
      isDescending: true,
    },
    query,
  );
  const rows = await db
    .select({
      collection: given.collection,
      operator: given.operator,
      since: given.since,
      id: given.id,
      cardName: given.cardName,
      checksummed: collection.checksummed,
      collectionName: collection.name,
    })
    .from(given)
    .innerJoin(collection, eq(collection.address, given.collection))
    .where(where)
    .orderBy(orderBy)
    .limit(limit);

  return toPage(rows, (row) => ({
    collection: row.checksummed,
    collectionName: loadText(row.collectionName),
    owner: query.account,
    operator: row.operator,
    tokenId: row.id === ALL_CARDS ? null : String(row.id),
    cardName: row.cardName && loadText(row.cardName),
    since: row.since,
  }));
};

function approvalsGivenBy(owner: Address) {
  const forAll = db
    .select({
      collection: approvalForAll.collection,
      operator: approvalForAll.operator,
      since: approvalForAll.since,
      id: sql`${ALL_CARDS}::numeric`.mapWith(BigInt).as("id"),
      cardName: sql<StoredText | null>`null`.as("card_name"),
    })
    .from(approvalForAll)
    .where(eq(approvalForAll.owner, owner));
  const forOne = db
    .select({
      collection: card.collection,
      operator: sql<Address>`${card.approved}`,
      since: sql<number>`${card.approvedAt}`,
      id: card.id,
      cardName: card.name,
    })
    .from(card)
    .where(and(eq(card.owner, owner), isNotNull(card.approved)));
  return unionAll(forAll, forOne).as("given");
}
