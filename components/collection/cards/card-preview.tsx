"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { useSettled } from "#components/base/use-settled.ts";
import { type CardSketch, drawCard } from "#lib/collection/cards/draw-card.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { CardImage } from "./card-image.tsx";

/** A card as it would be minted, drawn by the collection's renderer as the user types. */
export function CardPreview(props: CardSketch & { collection: Address }): ReactNode {
  const { collection, id, renderer, ...typed } = props;
  const settled = useSettled(JSON.stringify(typed));
  const sketch: CardSketch = { ...JSON.parse(settled), id, renderer };
  const { data, error } = useChainRead(
    ["preview", collection, settled, id, renderer],
    async (client) => ({ name: sketch.name, picture: await drawCard(client, collection, sketch) }),
    { keepsPrevious: true },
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
