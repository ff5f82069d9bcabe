import type { Address } from "viem";
import type { Page, Paging } from "./paging.ts";

// Plain JSON, like the rest of the index's answers. Amounts of money are decimal strings.

/** A card that may come out of a pack. Each draw gives it with a chance of its weight over all. */
export interface PackCard {
  name: string;
  level: number;
  weight: number;
}

export interface NamedPack {
  collection: Address;
  collectionName: string;
  /** The collection's `CardPacks`. */
  contract: Address;
  id: number;
  name: string;
  cardsPerPack: number;
}

/** A sale that was not closed. It runs only while `issuer` owns the collection. */
export interface ListedSale {
  issuer: Address;
  opensAt: number;
  closesAt: number;
  total: number;
  sold: number;
  perWallet: number;
  price: string;
  /** An ERC-20 token, or null for the chain's coin. */
  token: Address | null;
}

export interface ListedPack extends NamedPack {
  odds: PackCard[];
  /** Those sealed and those opened. It leaves out any that were burned unopened. */
  issued: number;
  opened: number;
  sale: ListedSale | null;
}

export interface OwnedPack extends NamedPack {
  amount: number;
}

/** Packs that were opened, and whose cards are not minted yet. */
export interface UnfinishedOpening {
  id: number;
  pack: NamedPack;
  opener: Address;
  amount: number;
  openedAt: number;
  /** The draw is fixed, so it can no longer expire. */
  isDrawn: boolean;
}

export interface PackApproval {
  collection: Address;
  collectionName: string;
  contract: Address;
  owner: Address;
  operator: Address;
  since: number;
}

export interface PackQueries {
  /** In the order of their ids. */
  packs(query: Paging & { collection: Address }): Promise<Page<ListedPack> | null>;
  accountPacks(query: Paging & { account: Address }): Promise<Page<OwnedPack>>;
  /** The oldest first. Without `account`, everybody's. */
  openings(
    query: Paging & { account?: Address; isDrawn?: boolean },
  ): Promise<Page<UnfinishedOpening>>;
  /** The live ones that an account gave, the newest first. */
  packApprovals(query: Paging & { account: Address }): Promise<Page<PackApproval>>;
}
