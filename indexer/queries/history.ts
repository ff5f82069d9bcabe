import { db } from "ponder:api";
import { history } from "ponder:schema";
import { and, eq } from "ponder";
import type { IndexQueries } from "#lib/site/index/types.ts";
import { keyset, type Order } from "./keyset.ts";

const LATEST_FIRST: Order<{ step: number }> = {
  name: "history",
  keys: [[history.step, "bigint", (row) => row.step]],
  isDescending: true,
};

export const cardHistory: IndexQueries["history"] = async (query) => {
  const { where, orderBy, limit, toPage } = keyset(LATEST_FIRST, query);
  const ofCard = and(eq(history.collection, query.collection), eq(history.id, BigInt(query.id)));
  const rows = await db
    .select()
    .from(history)
    .where(and(ofCard, where))
    .orderBy(orderBy)
    .limit(limit);
  if (rows.length === 0 && query.cursor === undefined) return null;

  return toPage(rows, (row) => {
    const { kind, time, block, transaction, previousOwner, owner, holder, heldSince, level } = row;
    return { kind, time, block, transaction, from: previousOwner, owner, holder, heldSince, level };
  });
};
