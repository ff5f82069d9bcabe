"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { useSettled } from "#components/base/use-settled.ts";
import { type CardSketch, drawCard } from "#lib/collection/cards/draw-card.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { collectionTopic } from "#lib/site/live/topics.ts";
import { CardImage } from "./card-image.tsx";

interface CardPreviewProps extends CardSketch {
  collection: Address;
  /** On a claim page: it is drawn once for all visitors, and not again as others claim. */
  isForCrowd?: boolean;
}

/** A card as it would be minted, drawn by the collection's renderer as the user types. */
export function CardPreview(props: CardPreviewProps): ReactNode {
  const { collection, id, renderer, isForCrowd, ...typed } = props;
  const settled = useSettled(JSON.stringify(typed));
  const sketch: CardSketch = { ...JSON.parse(settled), id, renderer };
  const { data, error } = useChainRead(
    ["preview", collection, settled, id, renderer],
    async (client) => ({ name: sketch.name, picture: await drawCard(client, collection, sketch) }),
    {
      keepsPrevious: true,
      ...(isForCrowd && { topic: collectionTopic(collection), isSettled: true }),
    },
  );

  if (data && !error) {
    const alt = `Preview of ${data.name || "the card"}`;
    return <CardImage picture={data.picture} imageUrl={sketch.design?.imageUrl} alt={alt} />;
  }
  return (
    <p className="grid card-shape place-items-center bg-sunken p-4 text-center text-sm text-muted">
      {error ? `No preview. ${explainError(error)}` : "Drawing…"}
    </p>
  );
}
