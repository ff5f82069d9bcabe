import type { Address, Hash } from "viem";
import type { Topic } from "../live/topics.ts";
import type { PackQueries } from "./pack-types.ts";
import type { Page, Paging } from "./paging.ts";

// Everything here is plain JSON, the same in the index, in pages and in the API: token ids are
// decimal strings, times are Unix seconds by the chain's clock, and addresses are checksummed.

export const MAX_PAGE_SIZE = 1000;
export const DEFAULT_PAGE_SIZE = 100;

export type { Page, Paging };

export interface CountedPage<Item> extends Page<Item> {
  /** How many items all pages have together. Null where counting would cost more than the page. */
  total: number | null;
}

/** `/api/v1/status`. What the chain or the index can't say right now is null. */
export interface SiteStatus {
  chainId: number;
  factory: Address;
  chainBlock: number | null;
  chainHash: Hash | null;
  chainTime: number | null;
  indexedBlock: number | null;
  indexVersion: string | null;
}

export interface IndexProgress {
  block: number;
  /** That block's. */
  time: number;
  /** Changes whenever a list may have, also in a reorganisation that leaves `block` as it was. */
  version: string;
  /** The versions of the topics that were asked for. */
  topics: Partial<Record<Topic, string>>;
}

/** The outcome of the index's latest comparison with the chain. `block` is null until there is one. */
export interface Audit {
  block: number | null;
  /** In sentences. */
  differences: string[];
}

export interface Collection {
  address: Address;
  name: string;
  symbol: string;
  creator: Address;
  createdAt: number;
  totalSupply: number;
}

export interface ListedCollection extends Collection {
  /** Up to three cards that stand for it. */
  covers: Card[];
}

export interface Card {
  collection: Address;
  collectionName: string;
  id: string;
  /** Empty for a card minted without one. */
  name: string;
  level: number;
  owner: Address;
  holder: Address;
  heldSince: number;
  isOwnerWhitelisted: boolean;
  /** For its holder: they own it, or a custodian has it that no stranger handed it to. */
  counts: boolean;
  /** Changes whenever the picture may have, and never repeats, even on a chain that was reset. */
  artVersion: string;
  /** The card's own URI, else the base URI and its id, else null: its metadata is on chain. */
  metadataUrl: string | null;
  /** The outside picture that its design names. */
  imageUrl: string | null;
}

/** Lowest id, highest level and longest held come first. */
export const CARD_SORTS = ["id", "level", "held"] as const;
export type CardSort = (typeof CARD_SORTS)[number];

export interface CardsQuery extends Paging {
  collection: Address;
  owner?: Address;
  /** Any part of a name, in any letter case; or an id, with or without "#". */
  search?: string;
  sort?: CardSort;
}

/** One step in a card's life, with the card as that step left it. */
export interface CardEvent {
  kind: "mint" | "transfer" | "level" | "burn";
  time: number;
  block: number;
  transaction: Hash;
  /** The owner before a transfer or a burn. */
  from: Address | null;
  /** Null after a burn, as `holder` is. */
  owner: Address | null;
  holder: Address | null;
  heldSince: number;
  level: number;
}

export interface Approval {
  collection: Address;
  collectionName: string;
  owner: Address;
  operator: Address;
  /** Null for all of the owner's cards in the collection. */
  tokenId: string | null;
  cardName: string | null;
  since: number;
}

export type CheckedApproval = Approval & OperatorCheck;

/** What only the chain knows about an approval's operator. */
export interface OperatorCheck {
  /** Whether the collection filters the operator now. */
  blocked: boolean;
  /** An EIP-7702 account is a person's. */
  operatorKind: "contract" | "person";
}

export type Role = "minter" | "whitelisted" | "blocked";

export interface RoleMember {
  address: Address;
  since: number;
}

export interface Design {
  name: string;
  imageUrl: string | null;
  updatedAt: number;
}

export interface HolderFilter {
  collection: Address;
  minDays?: number;
  /** A card's whole name, exactly. */
  name?: string;
  level?: number;
  minLevel?: number;
}

/** The moment of a snapshot: `now` is the chain's time, and `at` a moment before it. */
export interface Moment {
  now: number;
  at?: number;
}

export interface Holder {
  address: Address;
  /** How many cards count for this holder and pass the filter. */
  cards: number;
  /** In seconds. */
  longestHeld: number;
}

export interface HoldingBand {
  /** Cards held at least this many days, and fewer than the next band's. */
  minDays: number;
  cards: number;
}

/** Holders, the longest held first. The totals and the bands cover all pages. */
export interface Snapshot extends Page<Holder> {
  at: number;
  /** The place of the first holder on this page, from 1. */
  firstPlace: number;
  totalHolders: number;
  totalCards: number;
  bands: HoldingBand[];
}

/** All holders, in the order of a `Snapshot`. The sheet reader takes it as it is: each row is one recipient. */
export interface SnapshotCsv {
  at: number;
  csv: string;
}

/**
 * What the index can be asked, with checksummed addresses. Null means that it knows no such
 * collection or card.
 */
export interface IndexQueries extends PackQueries {
  /** The newest first. */
  collections(query: Paging & { creator?: Address }): Promise<Page<ListedCollection>>;
  collection(query: { collection: Address }): Promise<Collection | null>;
  cards(query: CardsQuery): Promise<CountedPage<Card> | null>;
  /** Null for a burned card too. */
  card(query: { collection: Address; id: string }): Promise<Card | null>;
  /** The newest first. A burned card keeps its history. */
  history(query: Paging & { collection: Address; id: string }): Promise<Page<CardEvent> | null>;
  /** Cards it owns, and cards that count for it while a custodian has them. Longest held first. */
  accountCards(query: Paging & { account: Address }): Promise<CountedPage<Card>>;
  /** The live approvals that an account gave, the newest first. */
  approvals(query: Paging & { account: Address }): Promise<Page<Approval>>;
  /** Others' cards that an account is approved to move, one by one or all of an owner's. */
  movableCards(query: Paging & { account: Address }): Promise<Page<Card>>;
  members(query: Paging & { collection: Address; role: Role }): Promise<Page<RoleMember> | null>;
  designs(query: Paging & { collection: Address }): Promise<Page<Design> | null>;
  holders(query: Paging & HolderFilter & Moment): Promise<Snapshot | null>;
  holdersCsv(query: HolderFilter & Moment): Promise<SnapshotCsv | null>;
  /** Cards that count for an account now, the longest held first. */
  countingCards(
    query: Paging & Omit<HolderFilter, "minDays"> & { account: Address },
  ): Promise<Page<Card> | null>;
}
