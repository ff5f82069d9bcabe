import { z } from "zod";
import type * as index from "#lib/site/index/pack-types.ts";
import { address, count, decimal, time } from "./values.ts";

const packFields = z.object({
  collection: address,
  collectionName: z.string(),
  contract: address.describe("The collection's CardPacks, an ERC-1155."),
  id: count,
  name: z.string(),
  cardsPerPack: count,
});

const sale = z
  .object({
    issuer: address.describe("The sale runs only while this account owns the collection."),
    opensAt: time,
    closesAt: time,
    total: count,
    sold: count,
    perWallet: count,
    price: decimal.describe("In the smallest unit of the coin or the token."),
    token: address.nullable().describe("An ERC-20 token, or null for the chain's coin."),
  })
  .meta({ id: "PackSale" });

export const listedPack = z.toZod<index.ListedPack>()(
  packFields
    .extend({
      odds: z.array(z.object({ name: z.string(), level: count, weight: count })),
      issued: count.describe("Those sealed and those opened."),
      opened: count,
      sale: sale.nullable(),
    })
    .meta({ id: "ListedPack" }),
);

export const ownedPack = z.toZod<index.OwnedPack>()(
  packFields.extend({ amount: count }).meta({ id: "OwnedPack" }),
);

export const opening = z.toZod<index.UnfinishedOpening>()(
  z
    .object({
      id: count,
      pack: packFields.meta({ id: "Pack" }),
      opener: address,
      amount: count,
      openedAt: time,
      isDrawn: z.boolean().describe("The draw is fixed, so it can no longer expire."),
    })
    .meta({ id: "Opening" }),
);
