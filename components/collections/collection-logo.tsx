"use client";

import { type ReactNode, useState } from "react";
import { browserUrl } from "#lib/cards/outside.ts";

/** The image that the issuer gave the collection. It takes no room until it has loaded. */
export function CollectionLogo({ url }: { url: string }): ReactNode {
  const source = browserUrl(url);
  const [loaded, setLoaded] = useState<string>();
  if (!source) return null;
  return (
    <img
      src={source}
      alt="The collection's image"
      referrerPolicy="no-referrer"
      hidden={loaded !== source}
      // It may have loaded before the page came alive.
      ref={(image) => void (image?.naturalWidth && setLoaded(source))}
      onLoad={() => setLoaded(source)}
      className="my-1 size-20 rounded-xl object-cover"
    />
  );
}
