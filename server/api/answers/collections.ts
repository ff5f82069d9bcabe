import { z } from "zod";
import type * as index from "#lib/site/index/types.ts";
import { address, count, decimal, hash, page, time } from "./values.ts";

export const card = z.toZod<index.Card>()(
  z
    .object({
      collection: address,
      collectionName: z.string(),
      id: decimal,
      name: z.string().describe("Empty for a card that was minted without one."),
      level: count,
      owner: address,
      holder: address.describe("Whose clock is running."),
      heldSince: time,
      isOwnerWhitelisted: z.boolean().describe("Whether the owner is a whitelisted custodian now."),
      counts: z.boolean().describe("Whether the card counts for its holder."),
      artVersion: z.string().describe("Changes whenever the picture may have."),
      metadataUrl: z.string().nullable().describe("Null for metadata on chain."),
      imageUrl: z.string().nullable().describe("The outside picture that its design names."),
    })
    .meta({ id: "Card" }),
);

export const countedCards = z.toZod<index.CountedPage<index.Card>>()(
  page(card).extend({
    total: count.nullable().describe("Null where counting would cost more than the page."),
  }),
);

const collectionFields = z.object({
  address,
  name: z.string(),
  symbol: z.string(),
  creator: address,
  createdAt: time,
  totalSupply: count,
});

export const collection = z.toZod<index.Collection>()(collectionFields.meta({ id: "Collection" }));

export const listedCollection = z.toZod<index.ListedCollection>()(
  collectionFields.extend({ covers: z.array(card).max(3) }).meta({ id: "ListedCollection" }),
);

export const cardEvent = z.toZod<index.CardEvent>()(
  z
    .object({
      kind: z.enum(["mint", "transfer", "level", "burn"]),
      time,
      block: count,
      transaction: hash,
      from: address.nullable().describe("The owner before a transfer or a burn."),
      owner: address.nullable(),
      holder: address.nullable(),
      heldSince: time,
      level: count,
    })
    .meta({ id: "CardEvent", description: "A step in a card's life, and the card as it left it." }),
);

export const design = z.toZod<index.Design>()(
  z
    .object({ name: z.string(), imageUrl: z.string().nullable(), updatedAt: time })
    .meta({ id: "Design" }),
);

export const roleMember = z.toZod<index.RoleMember>()(
  z.object({ address, since: time }).meta({ id: "RoleMember" }),
);
