import { db } from "ponder:api";
import { collection, opening, pack, packApproval, packBalance } from "ponder:schema";
import { and, eq } from "ponder";
import type { Address } from "viem";
import type { NamedPack, PackQueries } from "#lib/site/index/pack-types.ts";
import { loadText, type StoredText } from "../text.ts";
import { isKnown } from "./collections.ts";
import { keyset, type Order } from "./keyset.ts";

const OF_COLLECTION = { collection: collection.checksummed, collectionName: collection.name };
const OF_PACK = {
  ...OF_COLLECTION,
  ...{ contract: pack.contract, id: pack.id, name: pack.name, cardsPerPack: pack.cardsPerPack },
};

type PackRow = Omit<NamedPack, "name" | "collectionName"> &
  Record<"name" | "collectionName", StoredText>;

const BY_ID: Order<PackRow> = { name: "packs", keys: [[pack.id, "bigint", (row) => row.id]] };

const BY_COLLECTION: Order<PackRow> = {
  name: "account-packs",
  keys: [
    [packBalance.collection, "text", (row) => row.collection.toLowerCase()],
    [packBalance.packId, "bigint", (row) => row.id],
  ],
};

const OLDEST_FIRST: Order<{ openedAt: number; openingId: number; collection: Address }> = {
  name: "openings",
  keys: [
    [opening.openedAt, "bigint", (row) => row.openedAt],
    [opening.collection, "text", (row) => row.collection.toLowerCase()],
    [opening.id, "bigint", (row) => row.openingId],
  ],
};

const NEWEST_FIRST: Order<{ since: number; collection: Address; operator: Address }> = {
  name: "pack-approvals",
  keys: [
    [packApproval.since, "bigint", (row) => row.since],
    [packApproval.collection, "text", (row) => row.collection.toLowerCase()],
    [packApproval.operator, "text", (row) => row.operator],
  ],
  isDescending: true,
};

function named<Row extends PackRow>(row: Row): Omit<Row, keyof NamedPack> & NamedPack {
  return { ...row, name: loadText(row.name), collectionName: loadText(row.collectionName) };
}

export const packQueries: PackQueries = {
  async packs(query) {
    if (!(await isKnown(query.collection))) return null;
    const { where, orderBy, limit, toPage } = keyset(BY_ID, query);
    const { odds, sealed, opened, sale } = pack;
    const rows = await db
      .select({ ...OF_PACK, odds, sealed, opened, sale })
      .from(pack)
      .innerJoin(collection, eq(collection.address, pack.collection))
      .where(and(eq(pack.collection, query.collection), where))
      .orderBy(orderBy)
      .limit(limit);
    return toPage(rows, ({ sealed, ...row }) => ({
      ...named(row),
      odds: JSON.parse(row.odds),
      issued: sealed + row.opened,
    }));
  },

  async accountPacks(query) {
    const { where, orderBy, limit, toPage } = keyset(BY_COLLECTION, query);
    const rows = await db
      .select({ ...OF_PACK, amount: packBalance.amount })
      .from(packBalance)
      .innerJoin(
        pack,
        and(eq(pack.collection, packBalance.collection), eq(pack.id, packBalance.packId)),
      )
      .innerJoin(collection, eq(collection.address, pack.collection))
      .where(and(eq(packBalance.owner, query.account), where))
      .orderBy(orderBy)
      .limit(limit);
    return toPage(rows, named);
  },

  async openings({ account, isDrawn: wanted, ...paging }) {
    const { where, orderBy, limit, toPage } = keyset(OLDEST_FIRST, paging);
    const { opener, amount, openedAt, isDrawn } = opening;
    const ofStage = wanted === undefined ? undefined : eq(isDrawn, wanted);
    const rows = await db
      .select({ ...OF_PACK, openingId: opening.id, opener, amount, openedAt, isDrawn })
      .from(opening)
      .innerJoin(pack, and(eq(pack.collection, opening.collection), eq(pack.id, opening.packId)))
      .innerJoin(collection, eq(collection.address, pack.collection))
      .where(and(account && eq(opener, account), ofStage, where))
      .orderBy(orderBy)
      .limit(limit);
    return toPage(rows, ({ openingId: id, opener, amount, openedAt, isDrawn, ...row }) => {
      return { id, pack: named(row), opener, amount, openedAt, isDrawn };
    });
  },

  async packApprovals(query) {
    const { where, orderBy, limit, toPage } = keyset(NEWEST_FIRST, query);
    const { contract, owner, operator, since } = packApproval;
    const rows = await db
      .select({ ...OF_COLLECTION, contract, owner, operator, since })
      .from(packApproval)
      .innerJoin(collection, eq(collection.address, packApproval.collection))
      .where(and(eq(owner, query.account), where))
      .orderBy(orderBy)
      .limit(limit);
    return toPage(rows, (row) => ({ ...row, collectionName: loadText(row.collectionName) }));
  },
};
