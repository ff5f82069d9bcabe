"use client";

import { useMutation } from "@tanstack/react-query";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { useOutsideMetadata } from "#components/collection/cards/use-outside-metadata.ts";
import { Button } from "#components/ui/button.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { browserUrl } from "#lib/collection/cards/outside.ts";
import { cardImagePath } from "#lib/site/paths.ts";
import type { ChosenCard } from "#lib/holder/transfers/chosen-card.ts";
import type { PictureFormat } from "./save-picture.ts";

interface PictureDownloadsProps {
  card: ChosenCard;
  metadataUrl: string | null;
  imageUrl: string | null;
}

const FORMATS: PictureFormat[] = ["svg", "png"];

export function PictureDownloads({
  card,
  metadataUrl,
  imageUrl,
}: PictureDownloadsProps): ReactNode {
  const { data: metadata } = useOutsideMetadata(metadataUrl);
  const outside = browserUrl(metadataUrl ? metadata?.image : imageUrl);
  const { mutate, isError } = useMutation({
    async mutationFn(format: PictureFormat) {
      const { savePicture } = await import("./save-picture.ts");
      await savePicture(outside ?? cardImagePath(card.collection, card.id), card, format);
    },
  });

  return (
    <>
      <div className="flex justify-center gap-2">
        {FORMATS.map((format) => (
          <Button key={format} variant="quiet" size="small" onClick={() => mutate(format)}>
            <Download /> Save as {format.toUpperCase()}
          </Button>
        ))}
      </div>
      {isError && (
        <Notice tone="error">
          {outside
            ? "This picture is kept on another site, which didn't hand it over. Your browser's own “Save image” may still work."
            : "The picture couldn't be loaded. Try again shortly."}
        </Notice>
      )}
    </>
  );
}
