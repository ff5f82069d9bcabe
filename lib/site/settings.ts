import { type Address, getAddress, isAddress } from "viem";
import { z } from "zod";

const address = z
  .string()
  .refine((text) => isAddress(text, { strict: false }), "not an address")
  .transform((text) => getAddress(text));

/** The contracts that a site uses. One that came after the first release is there once `deploy` has added it. */
export const contractsSchema = z.object({
  renderer: address,
  /** The code of new collections. */
  implementation: address.optional(),
  /** Makes the new collections. */
  factory: address,
  levels: address,
  drops: address,
  invitations: address.optional(),
  packRenderer: address.optional(),
  packsImplementation: address.optional(),
  /** Gives a collection its `CardPacks`, a clone of the above. Without it the site has no packs. */
  packsFactory: address.optional(),
  /** These two run members' accounts. Without them the site has no passkeys. */
  entryPoint: address.optional(),
  accountFactory: address.optional(),
});

/** Where a site's contracts are on one chain. */
export const deploymentSchema = z.object({
  chainId: z.int().positive(),
  ...contractsSchema.shape,
  /** Those of earlier generations, the oldest first. The site goes on showing their collections. */
  earlierFactories: z.array(address).default([]),
  /** Those that the earlier factories gave their collections. */
  earlierRenderers: z.array(address).default([]),
  /** The index reads logs from this block on. */
  startBlock: z.int().nonnegative(),
});

/** What `keepsake start` hands to the app and the index. */
export const siteSettingsSchema = z.object({
  deployment: deploymentSchema,
  /** May hold a secret: it never reaches a browser, an error page or a log. */
  rpcUrl: z.url(),
  /** What browsers and wallets may use. Without it they read through the app's relay. */
  publicRpcUrl: z.url().optional(),
  /** An Ethereum endpoint for ENS names. As secret as `rpcUrl`. */
  ensRpcUrl: z.url().optional(),
  walletConnectId: z.string().optional(),
  /** Where visitors reach the site. Without it, each request says. */
  siteUrl: z.url().optional(),
  indexUrl: z.url(),
  /** Keepsake's own chain, the only one with demo accounts and the time control. */
  isLocalChain: z.boolean(),
  /** With either list set, the site shows only what is in one of them. */
  onlyCollections: z.array(address).optional(),
  onlyCreators: z.array(address).optional(),
});

export type Deployment = z.infer<typeof deploymentSchema>;
export type SiteSettings = z.infer<typeof siteSettingsSchema>;

/** Every factory whose collections belong to the site, the oldest first. */
export function factoriesOf({ earlierFactories, factory }: Deployment): Address[] {
  return [...earlierFactories, factory];
}

/** Every renderer that is Keepsake's own, the oldest first. */
export function renderersOf({ earlierRenderers, renderer }: Deployment): Address[] {
  return [...earlierRenderers, renderer];
}

export const SETTINGS_VARIABLE = "KEEPSAKE_SITE";

export function readSiteSettings(): SiteSettings {
  const json = process.env[SETTINGS_VARIABLE];
  if (!json) throw new Error("This program gets its settings from `keepsake start`. Run that.");
  return siteSettingsSchema.parse(JSON.parse(json));
}
