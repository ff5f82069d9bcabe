import type { Address } from "viem";
import { readMany } from "#lib/collection/read-many.ts";
import { readAllPages } from "#lib/site/index/api.ts";
import { serverChain, siteSettings } from "#lib/site/server.ts";
import { isShownCollection } from "#lib/site/shown-collection.ts";
import type { SponsorStatus } from "#lib/site/sponsor/types.ts";
import { takeSponsorSettings } from "#runtime/sponsor/settings.ts";
import { apiIndex } from "../api/index-client.ts";
import { card, type Subject } from "./allowances.ts";
import { Finisher } from "./finisher.ts";
import { Sponsor } from "./sponsor.ts";

const PACE = {
  local: { pollMs: 100, patienceMs: 5000 },
  remote: { pollMs: 1000, patienceMs: 30_000 },
};

/** A collection's creator never changes, so a yes holds for good. */
const named = new Set<Address>();

async function isNamed(collection: Address): Promise<boolean> {
  if (!named.has(collection) && (await isShownCollection(serverChain(), collection))) {
    named.add(collection);
  }
  return named.has(collection);
}

/** The index lists, and the chain decides. */
async function findCard(account: Address): Promise<Subject | undefined> {
  const { items } = await apiIndex().accountCards({ account, limit: 10 });
  const questions = items.map(({ collection, id }) => ({
    address: collection,
    args: [BigInt(id)] as const,
  }));
  const owned = items[(await readMany(serverChain(), "ownerOf", questions)).indexOf(account)];
  return owned && (await isNamed(owned.collection)) ? card(owned.collection, owned.id) : undefined;
}

function start(): Sponsor | undefined {
  const settings = takeSponsorSettings();
  if (!settings) return undefined;
  const { deployment, isLocalChain } = siteSettings();
  const pace = PACE[isLocalChain ? "local" : "remote"];
  const client = serverChain();
  return new Sponsor({ client, deployment, settings, pace, isNamed, findCard, log: console.error });
}

/** This site's fee payer, if it has one. It takes up at once what the last process left waiting. */
export const siteSponsor = start();

if (siteSponsor && siteSettings().deployment.packsFactory) {
  const listUnfinished = () => readAllPages((paging) => apiIndex().openings(paging));
  const { pollMs } = PACE[siteSettings().isLocalChain ? "local" : "remote"];
  void new Finisher({ client: serverChain(), sponsor: siteSponsor, listUnfinished, pollMs }).run();
}

/** Null while the chain isn't answering. */
export async function sponsorHealth(): Promise<SponsorStatus | null> {
  return siteSponsor ? siteSponsor.status().catch(() => null) : { state: "off" };
}
