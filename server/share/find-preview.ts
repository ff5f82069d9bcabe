import { type Address, getContract } from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { readArt } from "#lib/collection/cards/read-art.ts";
import { readCard } from "#lib/collection/cards/read-card.ts";
import type { LinkPreview } from "#lib/holder/sharing/link-preview.ts";
import {
  previewCard,
  previewCollection,
  previewDrop,
  previewInvitation,
  previewPack,
} from "#lib/holder/sharing/previews.ts";
import { readDrop } from "#lib/rewards/drops/read-drops.ts";
import { countPacks, findPacks, readPack } from "#lib/rewards/packs/read-packs.ts";
import { cardTopic, collectionTopic, settingsTopic } from "#lib/site/live/topics.ts";
import { chainFor } from "#lib/site/page-chain.ts";
import { siteSettings } from "#lib/site/server.ts";
import { isShownCollection } from "#lib/site/shown-collection.ts";

type Find = (
  collection: { address: Address; name: string },
  id: bigint,
) => Promise<LinkPreview | undefined>;

const FINDERS = {
  collections: previewCollection,
  invite: async (collection) => previewInvitation(collection),

  async cards(collection, id) {
    const chain = chainFor(cardTopic(collection.address, id));
    const card = await readCard(chain, collection, id);
    const { renderer } = siteSettings().deployment;
    const art = card && (await readArt(chain, { collection: card.collection, id }, renderer));
    return art && previewCard(card, art);
  },

  async drops(collection, id) {
    if (id > Number.MAX_SAFE_INTEGER) return undefined;
    const { chainId, drops: contract } = siteSettings().deployment;
    const ref = { chainId, contract, collection: collection.address, id: Number(id) };
    const drop = await readDrop(chainFor(collectionTopic(collection.address)), ref);
    return drop && previewDrop(collection, drop);
  },

  async packs(collection, id) {
    const { packsFactory } = siteSettings().deployment;
    const chain = chainFor(collectionTopic(collection.address));
    const place = packsFactory && (await findPacks(chain, packsFactory, collection.address));
    if (!place || id >= (await countPacks(chain, place))) return undefined;
    return previewPack(collection, await readPack(chain, place, Number(id)));
  },
} satisfies Record<string, Find>;

export type Subject = keyof typeof FINDERS;

/** What a page shows, by the reads that the page makes. Undefined where it would give a 404. */
export async function findPreview(
  subject: Subject,
  address: Address,
  id: bigint,
): Promise<LinkPreview | undefined> {
  const client = chainFor(settingsTopic(address));
  if (!(await isShownCollection(client, address))) return undefined;
  const { read } = getContract({ address, abi: cardCollectionAbi, client });
  return FINDERS[subject]({ address, name: await read.name() }, id);
}
