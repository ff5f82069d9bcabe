import { db } from "ponder:api";
import { history } from "ponder:schema";
import { and, count, eq, sql } from "ponder";
import type { Address } from "viem";
import type { IndexQueries } from "#lib/index/types.ts";
import { loadText, type StoredText, storeText } from "../text.ts";
import { findCollection } from "./collections.ts";
import { keyset, type Order } from "./keyset.ts";

const LATEST_FIRST: Order<{ step: number }> = {
  name: "history",
  keys: [[history.step, "bigint", (row) => row.step]],
  isDescending: true,
};

const RECIPIENTS: Order<{ name: StoredText; address: Address }> = {
  name: "recipients",
  keys: [
    [history.name, "text", (row) => row.name],
    [history.owner, "text", (row) => row.address],
  ],
};

export const cardHistory: IndexQueries["history"] = async (query) => {
  const { where, orderBy, limit, toPage } = keyset(LATEST_FIRST, query);
  const ofCard = and(eq(history.collection, query.collection), eq(history.id, BigInt(query.id)));
  const rows = await db
    .select()
    .from(history)
    .where(and(ofCard, where))
    .orderBy(...orderBy)
    .limit(limit);
  if (rows.length === 0 && query.cursor === undefined) return null;

  return toPage(rows, (row) => {
    const { kind, time, block, transaction, previousOwner, owner, holder, heldSince, level } = row;
    return { kind, time, block, transaction, from: previousOwner, owner, holder, heldSince, level };
  });
};

export const recipients: IndexQueries["recipients"] = async (query) => {
  if (!(await findCollection(query.collection))) return null;
  const { where, orderBy, limit, toPage } = keyset(RECIPIENTS, query);
  const ofName = query.name === undefined ? undefined : eq(history.name, storeText(query.name));
  const rows = await db
    .select({ name: history.name, address: sql<Address>`${history.owner}`, count: count() })
    .from(history)
    .where(and(eq(history.collection, query.collection), sql`${history.step} = 0`, ofName, where))
    .groupBy(history.name, history.owner)
    .orderBy(...orderBy)
    .limit(limit);
  return toPage(rows, ({ address, name, count }) => ({ address, name: loadText(name), count }));
};
