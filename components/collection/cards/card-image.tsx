"use client";

import type { ReactNode } from "react";
import { browserUrl } from "#lib/collection/cards/outside.ts";
import { useOutsideImage } from "./use-outside-image.ts";
import { useOutsideMetadata } from "./use-outside-metadata.ts";

interface CardImageProps {
  /** The picture from the chain. It stays until one kept outside has loaded. */
  picture: string;
  alt: string;
  metadataUrl?: string | null;
  imageUrl?: string | null;
}

/** Art is only ever an `img`, in which an SVG can run nothing and load nothing. */
export function CardImage({ picture, alt, metadataUrl, imageUrl }: CardImageProps): ReactNode {
  const { data: metadata } = useOutsideMetadata(metadataUrl ?? null);
  const outside = browserUrl(metadataUrl ? metadata?.image : imageUrl);
  const { isLoaded, attributes } = useOutsideImage(outside);

  return (
    <span className="relative block card-shape overflow-hidden bg-sunken text-sm text-muted shadow-card">
      <img src={picture} alt={alt} loading="lazy" className="size-full object-contain" />
      {outside && (
        <img
          key={outside}
          {...attributes}
          alt=""
          className={`absolute inset-0 size-full bg-sunken object-contain ${isLoaded ? "" : "invisible"}`}
        />
      )}
    </span>
  );
}
