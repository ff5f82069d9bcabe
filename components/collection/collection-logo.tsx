"use client";

import type { ReactNode } from "react";
import { browserUrl } from "#lib/collection/cards/outside.ts";
import { useOutsideImage } from "./cards/use-outside-image.ts";

/** The image that the issuer gave the collection. It takes no room until it has loaded. */
export function CollectionLogo({ url }: { url: string }): ReactNode {
  const source = browserUrl(url);
  const { isLoaded, attributes } = useOutsideImage(source);
  if (!source) return null;
  return (
    <img
      {...attributes}
      alt="The collection's image"
      hidden={!isLoaded}
      className="my-1 size-20 rounded-xl object-cover"
    />
  );
}
