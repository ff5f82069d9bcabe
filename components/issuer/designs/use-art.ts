import { skipToken, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import {
  type Design,
  NO_PICTURE,
  type Picture,
  pictureSize,
} from "#lib/collection/designs/design.ts";
import { parseImageUrl } from "#lib/collection/designs/parse-design.ts";
import { scalePicture } from "#lib/collection/designs/scale-picture.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { UserError } from "#lib/base/user-error.ts";
import { type Checkable, type Input, useInput } from "../use-input.ts";

export type Art = Pick<Design, "imageUrl" | "pictureType" | "picture">;
export type ArtSource = "drawn" | "upload" | "url";

export interface Upload {
  /** The scaled file, or else the picture that the design has now. */
  picture: Picture | undefined;
  file: File | undefined;
  isCropped: boolean;
  isScaling: boolean;
  problem: string | undefined;
  choose: (file: File | undefined, isCropped: boolean) => void;
}

export interface ArtInput extends Checkable<Art> {
  value: Art | undefined;
  source: ArtSource;
  setSource: (source: ArtSource) => void;
  url: Input<string>;
  upload: Upload;
}

function parseRequiredUrl(text: string): string {
  const url = parseImageUrl(text);
  if (url === "") throw new UserError("Enter the image's URL.");
  return url;
}

function sourceOf(design: Design): ArtSource {
  if (design.imageUrl) return "url";
  return pictureSize(design) > 0 ? "upload" : "drawn";
}

function useUpload(saved: Design, isChecked: boolean): Upload {
  const [choice, setChoice] = useState<{ id: number; file?: File; isCropped: boolean }>();
  const { id, file, isCropped = false } = choice ?? {};
  const { data, error, isLoading } = useQuery({
    queryKey: ["scaled-picture", id],
    queryFn: file ? () => scalePicture(file, { isCropped }) : skipToken,
    staleTime: Infinity,
    gcTime: 0,
  });

  const kept = { pictureType: saved.pictureType, picture: saved.picture };
  const picture = file || pictureSize(kept) === 0 ? data : kept;
  const missing = isChecked && !file && !picture ? "Choose a picture." : undefined;
  return {
    picture,
    file,
    isCropped,
    isScaling: isLoading,
    problem: error ? explainError(error) : missing,
    choose: (file, isCropped) => setChoice({ id: Math.random(), file, isCropped }),
  };
}

/** Where a design's art comes from: its name, an uploaded picture or a URL. */
export function useArt(saved: Design): ArtInput {
  const [source, setSource] = useState(sourceOf(saved));
  const [isChecked, setChecked] = useState(false);
  const url = useInput(parseRequiredUrl, saved.imageUrl);
  const upload = useUpload(saved, isChecked);

  const value = {
    drawn: { imageUrl: "", ...NO_PICTURE },
    upload: upload.picture && { imageUrl: "", ...upload.picture },
    url: url.value === undefined ? undefined : { imageUrl: url.value, ...NO_PICTURE },
  }[source];

  return {
    value,
    source,
    setSource,
    url,
    upload,
    check: () => {
      if (source === "url") url.check();
      setChecked(source === "upload");
      return value;
    },
    clear: () => setSource(sourceOf(saved)),
  };
}
