/**
 * What is read only on painting comes from `serverChain`: it is kept under a version for good, so
 * it must not be an answer that pages are still repeating.
 */
import { type Address, getContract } from "viem";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { cardRendererAbi } from "#lib/chain/generated/card-renderer.ts";
import { type CardSketch, drawCard } from "#lib/collection/cards/draw-card.ts";
import { decodeMetadata } from "#lib/collection/cards/metadata.ts";
import { readArt } from "#lib/collection/cards/read-art.ts";
import type { ChainCard } from "#lib/collection/cards/read-card.ts";
import { EMPTY_DESIGN } from "#lib/collection/designs/design.ts";
import type { Drop } from "#lib/rewards/drops/drop.ts";
import { type Pack, packsReader } from "#lib/rewards/packs/pack.ts";
import type { Card } from "#lib/site/index/types.ts";
import { settingsTopic } from "#lib/site/live/topics.ts";
import { chainFor } from "#lib/site/page-chain.ts";
import { serverChain, siteSettings } from "#lib/site/server.ts";
import type { Art } from "./link-preview.ts";

const standardRenderer = (): Address => siteSettings().deployment.renderer;

function plainly(collection: Address, sketch: CardSketch): Art["draw"] {
  const plain = { ...sketch, design: EMPTY_DESIGN, renderer: standardRenderer() };
  return () => drawCard(serverChain(), collection, plain);
}

async function imageOf(metadataUri: string): Promise<string> {
  return (await decodeMetadata(metadataUri))?.image ?? "";
}

export function cardArt({ collection, id, name, level }: ChainCard, picture: string): Art {
  const drawPlain = plainly(collection, { id: BigInt(id), name, level });
  return { identity: picture, draw: async () => picture, drawPlain };
}

export function listedArt(card: Card): Art {
  const [collection, id] = [card.collection, BigInt(card.id)];
  return {
    ...cardArt(card, `${collection}/${id}/${card.artVersion}`),
    draw: async () =>
      (await readArt(serverChain(), { collection, id }, standardRenderer())).picture,
  };
}

/** Known by what it is drawn from, which no claim changes. */
export async function dropArt({ collection, name }: Drop): Promise<Art> {
  const client = chainFor(settingsTopic(collection));
  const { read } = getContract({ address: collection, abi: cardCollectionAbi, client });
  const [renderer, design] = await Promise.all([read.renderer(), read.designOf([name])]);
  const sketch = { name, level: 1, renderer, design };
  const drawPlain = plainly(collection, sketch);
  return {
    identity: JSON.stringify([collection, sketch]),
    // An issuer's renderer may fail.
    draw: () =>
      drawCard(serverChain(), collection, sketch).catch((error: unknown) => {
        if (classifyError(error) === "unreachable") throw error;
        return drawPlain();
      }),
    drawPlain,
  };
}

export function wrapperArt(pack: Pack): Art {
  return {
    identity: `${pack.contract}/${pack.id}`,
    draw: async () => imageOf(await packsReader(serverChain(), pack).uri([BigInt(pack.id)])),
  };
}

/** The cover that marketplaces show for a collection without an image of its own. */
export function coverArt({ address, name }: { address: Address; name: string }): Art {
  const draw = async (): Promise<string> => {
    const client = serverChain();
    const symbol = await getContract({ address, abi: cardCollectionAbi, client }).read.symbol();
    const metadata = await client.readContract({
      address: standardRenderer(),
      abi: cardRendererAbi,
      functionName: "contractURI",
      args: [name, symbol, "", ""],
    });
    return imageOf(metadata);
  };
  return { identity: `${address}/${standardRenderer()}`, draw };
}
