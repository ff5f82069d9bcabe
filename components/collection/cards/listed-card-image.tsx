import type { ReactNode } from "react";
import type { Card } from "#lib/site/index/types.ts";
import { cardImagePath } from "#lib/site/paths.ts";
import { CardImage } from "./card-image.tsx";

/** The picture of a card in a list, whose text stands beside it. */
export function ListedCardImage({ card }: { card: Card }): ReactNode {
  const { collection, id, artVersion, metadataUrl, imageUrl } = card;
  const picture = cardImagePath(collection, id, artVersion);
  return <CardImage alt="" {...{ picture, metadataUrl, imageUrl }} />;
}
