import { index, int8, onchainTable, primaryKey, text } from "ponder";
import type { Address } from "viem";
import type { ListedSale } from "#lib/site/index/pack-types.ts";
import type { CardEvent, Role } from "#lib/site/index/types.ts";
import type { StoredText } from "./text.ts";

/** Checksummed once, when written: a snapshot may have 100,000 of them to show. */
const account = () => text().$type<Address>();
const anyText = () => text().$type<StoredText>();
const whole = () => int8({ mode: "number" });

// Each `artVersion` is the start of the hash of the last block that may have changed a picture.

/** How many collections a factory has made, shown or not. */
export const factory = onchainTable("factory", (t) => ({
  address: t.hex().primaryKey(),
  collections: t.integer().notNull(),
}));

export const collection = onchainTable("collection", (t) => ({
  address: t.hex().primaryKey(),
  checksummed: account().notNull(),
  name: anyText().notNull(),
  symbol: anyText().notNull(),
  creator: account().notNull(),
  createdAt: whole().notNull(),
  block: whole().notNull(),
  totalSupply: t.integer().notNull(),
  hasHadWhitelist: t.boolean().notNull(),
  baseUri: anyText(),
  artVersion: t.text().notNull(),
  /** The block of its latest event, and the start of that block's hash. */
  latestBlock: whole().notNull(),
  version: t.text().notNull(),
  /** The same, of its latest event that was not about single cards, holders or packs. */
  settingsVersion: t.text().notNull().default(""),
}));

/** The cards that exist now. Its indexes, and those of `history`, are in `queries/indexes.ts`. */
export const card = onchainTable(
  "card",
  (t) => ({
    collection: t.hex().notNull(),
    id: t.bigint().notNull(),
    name: anyText().notNull(),
    foldedName: t.text().notNull(),
    level: t.integer().notNull(),
    owner: account().notNull(),
    holder: account().notNull(),
    heldSince: whole().notNull(),
    /** It reached a custodian from someone else, and has not been with its holder since. It does not count. */
    wasHandedInByStranger: t.boolean().notNull(),
    approved: account(),
    approvedAt: whole(),
    uri: anyText(),
    artVersion: t.text().notNull(),
    /** The number of its latest row in `history`. */
    step: t.integer().notNull(),
  }),
  (card) => ({
    key: primaryKey({ columns: [card.collection, card.id] }),
  }),
);

/** Every card as each event left it, from its mint, which is step 0. */
export const history = onchainTable(
  "history",
  (t) => ({
    collection: t.hex().notNull(),
    id: t.bigint().notNull(),
    step: t.integer().notNull(),
    kind: t.text().$type<CardEvent["kind"]>().notNull(),
    time: whole().notNull(),
    block: whole().notNull(),
    /** The start of that block's hash. */
    version: t.text().notNull(),
    transaction: t.hex().notNull(),
    name: anyText().notNull(),
    level: t.integer().notNull(),
    previousOwner: account(),
    owner: account(),
    holder: account(),
    heldSince: whole().notNull(),
    wasHandedInByStranger: t.boolean().notNull(),
  }),
  (history) => ({
    key: primaryKey({ columns: [history.collection, history.id, history.step] }),
  }),
);

/** Who has a role now. */
export const member = onchainTable(
  "member",
  (t) => ({
    collection: t.hex().notNull(),
    role: t.text().$type<Role>().notNull(),
    address: account().notNull(),
    since: whole().notNull(),
  }),
  (member) => ({ key: primaryKey({ columns: [member.collection, member.role, member.address] }) }),
);

export const whitelistChange = onchainTable("whitelist_change", (t) => ({
  /** Sorts in the order of the chain. */
  event: t.text().primaryKey(),
  collection: t.hex().notNull(),
  address: account().notNull(),
  time: whole().notNull(),
  isWhitelisted: t.boolean().notNull(),
}));

export const approvalForAll = onchainTable(
  "approval_for_all",
  (t) => ({
    owner: account().notNull(),
    collection: t.hex().notNull(),
    operator: account().notNull(),
    since: whole().notNull(),
  }),
  (approval) => ({
    key: primaryKey({ columns: [approval.owner, approval.collection, approval.operator] }),
    byOperator: index().on(approval.operator),
  }),
);

/** A removed design keeps its row, since removing it changed the picture too. */
export const design = onchainTable(
  "design",
  (t) => ({
    collection: t.hex().notNull(),
    name: anyText().notNull(),
    isRemoved: t.boolean().notNull(),
    imageUrl: anyText(),
    updatedAt: whole().notNull(),
    artVersion: t.text().notNull(),
  }),
  (design) => ({ key: primaryKey({ columns: [design.collection, design.name] }) }),
);

/** The `CardPacks` of the collections that the site shows. */
export const packsContract = onchainTable("packs_contract", (t) => ({
  address: t.hex().primaryKey(),
  collection: t.hex().notNull(),
}));

export const pack = onchainTable(
  "pack",
  (t) => ({
    collection: t.hex().notNull(),
    id: whole().notNull(),
    contract: account().notNull(),
    name: anyText().notNull(),
    cardsPerPack: t.integer().notNull(),
    /** JSON as text, since a name may hold a NUL. */
    odds: t.text().notNull(),
    sealed: whole().notNull(),
    opened: whole().notNull(),
    sale: t.json().$type<ListedSale>(),
  }),
  (pack) => ({ key: primaryKey({ columns: [pack.collection, pack.id] }) }),
);

/** Only those above zero. */
export const packBalance = onchainTable(
  "pack_balance",
  (t) => ({
    owner: account().notNull(),
    collection: t.hex().notNull(),
    packId: whole().notNull(),
    amount: whole().notNull(),
  }),
  (balance) => ({
    key: primaryKey({ columns: [balance.owner, balance.collection, balance.packId] }),
  }),
);

export const packApproval = onchainTable(
  "pack_approval",
  (t) => ({
    owner: account().notNull(),
    collection: t.hex().notNull(),
    operator: account().notNull(),
    contract: account().notNull(),
    since: whole().notNull(),
  }),
  (approval) => ({
    key: primaryKey({ columns: [approval.owner, approval.collection, approval.operator] }),
  }),
);

/** Only those whose cards are not minted yet. */
export const opening = onchainTable(
  "opening",
  (t) => ({
    collection: t.hex().notNull(),
    id: whole().notNull(),
    packId: whole().notNull(),
    opener: account().notNull(),
    amount: t.integer().notNull(),
    openedAt: whole().notNull(),
    isDrawn: t.boolean().notNull(),
  }),
  (opening) => ({
    key: primaryKey({ columns: [opening.collection, opening.id] }),
    byOpener: index().on(opening.opener),
  }),
);
