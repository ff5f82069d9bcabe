import { db } from "ponder:api";
import { card, collection, factory } from "ponder:schema";
import { sql } from "ponder";
import type { Address } from "viem";
import { CHECKPOINT_BLOCK, CHECKPOINT_TIME } from "../queries/progress.ts";
import type { ReadSample } from "./auditor.ts";
import type { Sample } from "./compare.ts";

// The chain's answers then come to about 11 kB, of the 24 kB that a deployless call may return.
const COLLECTIONS = 24;
const CARDS = 8;

const START = { address: "", card: { collection: "", id: "0" } };

type Rows = Omit<Sample, "factories"> & { counts: Record<string, number> | null };

/** Goes round the collections, and round the cards. Every sample has all of the factories. */
export function sampleInTurn(factories: Address[]): ReadSample {
  let after = START;
  return async () => {
    const { counts, ...rows } = await readRows(after);
    return {
      ...rows,
      factories: factories.map((address) => ({
        address,
        collections: counts?.[address.toLowerCase()] ?? 0,
      })),
      advance() {
        const address = rows.collections[COLLECTIONS - 1]?.address ?? START.address;
        after = { address, card: rows.cards[CARDS - 1] ?? START.card };
      },
    };
  };
}

/** One statement, so that all rows are of the checkpoint's block. */
async function readRows(after: typeof START): Promise<Rows> {
  const { rows } = await db.execute(sql`
    with collections as (
      select address, version, total_supply as "totalSupply" from ${collection}
      where address > ${after.address} order by address limit ${COLLECTIONS}),
    cards as (
      select card.collection, version, card.id::text, level, owner, holder, held_since as "heldSince"
      from ${card} join ${collection} on collection.address = card.collection
      where (card.collection, card.id) > (${after.card.collection}, ${after.card.id}::numeric)
      order by card.collection, card.id limit ${CARDS})
    select ${CHECKPOINT_BLOCK} as block, ${CHECKPOINT_TIME} as time,
      (select json_object_agg(address, factory.collections) from ${factory}) as counts,
      (select coalesce(json_agg(collections), '[]') from collections) as collections,
      (select coalesce(json_agg(cards), '[]') from cards) as cards
    from _ponder_checkpoint`);
  return rows[0] as Rows;
}
