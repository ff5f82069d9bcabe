import type { Address } from "viem";
import { dropPath } from "#lib/site/paths.ts";
import { type Drop, type DropKind, type DropState, dropState } from "./drop.ts";

/** A drop in plain JSON, as the API and the commands give it. */
export interface ListedDrop {
  collection: Address;
  contract: Address;
  id: number;
  kind: DropKind;
  name: string;
  state: DropState;
  path: string;
  opensAt: number;
  closesAt: number;
  total: number;
  claimed: number;
  perWallet: number;
  heldFor: number;
  listSize: number;
  published: number;
  price: string;
  token: Address | null;
  symbol: string;
  decimals: number;
  payout: Address | null;
}

export function listedDrop(drop: Drop, now: number): ListedDrop {
  const { collection, contract, id, kind, name, price, payout } = drop;
  const { opensAt, closesAt, total, claimed, perWallet, heldFor, listSize, published } = drop;
  const { token = null, symbol, decimals } = drop.currency;
  return {
    ...{ collection, contract, id, kind, name },
    ...{ state: dropState(drop, now), path: dropPath(collection, id) },
    ...{ opensAt, closesAt, total, claimed, perWallet, heldFor, listSize, published },
    ...{ price: price.toString(), token, symbol, decimals, payout: price > 0n ? payout : null },
  };
}
