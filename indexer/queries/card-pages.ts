import { db } from "ponder:api";
import { card, collection, design, member } from "ponder:schema";
import { and, count, eq, sql } from "ponder";
import { type Address, getAddress } from "viem";
import type { Card, CardSort, Page, Paging } from "#lib/index/types.ts";
import { loadText } from "../text.ts";
import { keyset, type Order, type Sql } from "./keyset.ts";

const MOST_COUNTED = 1000;

type Condition = Sql | undefined;
type CardRow = Awaited<ReturnType<typeof selectCards>>[number];
type CardKey = Order<CardRow>["keys"][number];

const byId: CardKey = [card.id, "numeric", (row) => row.id];
const byAge: CardKey = [card.heldSince, "bigint", (row) => row.heldSince];
const byLevel: CardKey = [sql`(-${card.level})`, "bigint", (row) => -row.level];
const byCollection: CardKey = [card.collection, "text", (row) => row.collection];

export const CARD_ORDERS: Record<CardSort | "account", Order<CardRow>> = {
  id: { name: "id", keys: [byId] },
  level: { name: "level", keys: [byLevel, byId] },
  held: { name: "held", keys: [byAge, byId] },
  account: { name: "account", keys: [byAge, byCollection, byId] },
};

export const isOwnerWhitelisted: Sql = sql`(${card.collection}, ${card.owner}) in (
  select ${member.collection}, ${member.address} from ${member} where ${member.role} = 'whitelisted')`;

/** Cards whose clock runs for an account while a whitelisted custodian has them. */
export function inCustodyFor(account: Address): Condition {
  return and(eq(card.holder, account), sql`${card.holder} <> ${card.owner}`, isOwnerWhitelisted);
}

function selectCards() {
  return db
    .select({
      collection: card.collection,
      collectionName: collection.name,
      id: card.id,
      name: card.name,
      level: card.level,
      owner: card.owner,
      holder: card.holder,
      heldSince: card.heldSince,
      isOwnerWhitelisted: sql<boolean>`${member.address} is not null`,
      artVersion: sql<string>`concat(${card.artVersion}, ${collection.artVersion}, ${design.artVersion})`,
      uri: card.uri,
      baseUri: collection.baseUri,
      imageUrl: design.imageUrl,
    })
    .from(card)
    .innerJoin(collection, eq(collection.address, card.collection))
    .leftJoin(design, and(eq(design.collection, card.collection), eq(design.name, card.name)))
    .leftJoin(
      member,
      and(
        eq(member.collection, card.collection),
        eq(member.role, "whitelisted"),
        eq(member.address, card.owner),
      ),
    );
}

function toCard({ uri, baseUri, imageUrl, ...row }: CardRow): Card {
  return {
    ...row,
    collection: getAddress(row.collection),
    collectionName: loadText(row.collectionName),
    id: String(row.id),
    name: loadText(row.name),
    metadataUrl: uri ? loadText(uri) : baseUri && loadText(baseUri) + row.id,
    imageUrl: imageUrl && loadText(imageUrl),
  };
}

export async function findCards(condition: Condition): Promise<Card[]> {
  return (await selectCards().where(condition).orderBy(card.id)).map(toCard);
}

/**
 * A page of the cards that meet any of the conditions. Each condition picks its own page of keys
 * from its own index; an OR would have the database sort all the cards of a large account.
 */
export async function pageOfCards(
  conditions: Condition[],
  order: Order<CardRow>,
  paging: Paging,
): Promise<Page<Card>> {
  const { where, orderBy, limit, toPage } = keyset(order, paging);
  const picks = conditions.map((condition) =>
    db
      .select({ collection: card.collection, id: card.id })
      .from(card)
      .where(and(condition, where))
      .orderBy(...orderBy)
      .limit(limit),
  );
  const isPicked = sql`(${card.collection}, ${card.id}) in (${sql.join(picks, sql` union all `)})`;
  const rows = await selectCards()
    .where(conditions.length > 1 ? isPicked : and(...conditions, where))
    .orderBy(...orderBy)
    .limit(limit);
  return toPage(rows, toCard);
}

/** How many cards a list has, given one of its pages, or null if they are too many to count. */
export async function countCards(
  page: Page<Card>,
  conditions: Condition[],
): Promise<number | null> {
  if (isWhole(page)) return page.items.length;
  const picks = conditions.map((condition) =>
    db
      .select({ owner: card.owner })
      .from(card)
      .where(condition)
      .limit(MOST_COUNTED + 1),
  );
  const [counted] = await db
    .select({ total: count() })
    .from(sql`(${sql.join(picks, sql` union all `)}) as picked`);
  return counted && counted.total <= MOST_COUNTED ? counted.total : null;
}

export function isWhole({ nextCursor, previousCursor }: Page<Card>): boolean {
  return nextCursor === null && previousCursor === null;
}
