"use client";

import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { chainClient } from "#components/chain/client.ts";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { useSite } from "#components/site/site-context.tsx";
import { Checkbox, SelectField, TextField } from "#components/ui/field.tsx";
import { Notice } from "#components/ui/notice.tsx";
import type { Picture } from "#lib/collection/designs/design.ts";
import { formatPictureSize, PICTURE_TYPES } from "#lib/collection/designs/picture.ts";
import { estimatePictureGas } from "#lib/collection/designs/picture-cost.ts";
import { formatCoins } from "#lib/base/format/amount.ts";
import type { ArtInput, ArtSource, Upload } from "./use-art.ts";

export function ArtFields({ input }: { input: ArtInput }): ReactNode {
  const { source, setSource, url, upload } = input;
  return (
    <>
      <SelectField
        label="Art"
        value={source}
        onChange={({ target }) => setSource(target.value as ArtSource)}
      >
        <option value="drawn">Drawn from the name</option>
        <option value="upload">A picture, stored on the chain</option>
        <option value="url">An image at a URL</option>
      </SelectField>
      {source === "upload" && <UploadFields upload={upload} />}
      {source === "url" && (
        <TextField
          label="Image URL"
          hint="Begins with https://, ipfs:// or ar://. The image replaces the whole card, frame and all. If it can't be loaded, this app shows the drawn card."
          inputMode="url"
          {...url.field}
        />
      )}
    </>
  );
}

function UploadFields({ upload }: { upload: Upload }): ReactNode {
  const { picture, file, isCropped, isScaling, problem, choose } = upload;
  return (
    <>
      <TextField
        label="Picture"
        hint="PNG, JPEG, WebP or SVG. Your browser scales it down to at most 48 kB."
        problem={problem}
        type="file"
        accept={PICTURE_TYPES.join()}
        onChange={({ target }) => choose(target.files?.[0], isCropped)}
      />
      {file && (
        <Checkbox
          label="Crop it to fill the square window"
          checked={isCropped}
          onChange={({ target }) => choose(file, target.checked)}
        />
      )}
      {isScaling && <Notice tone="busy">Scaling the picture…</Notice>}
      {picture && file && <PictureCost picture={picture} />}
      {picture && !file && (
        <Notice>The saved picture ({formatPictureSize(picture)}) stays, at no further cost.</Notice>
      )}
      {picture?.pictureType === "image/webp" && (
        <Notice tone="warning">
          It is a WebP, which many wallets and marketplaces leave blank in the card’s thumbnail.
          Choose the file again, and it is stored as a JPEG or PNG.
        </Notice>
      )}
    </>
  );
}

function PictureCost({ picture }: { picture: Picture }): ReactNode {
  const { nativeCurrency } = useSite().chain;
  const { data: gasPrice } = useChainRead(["gas-price"], (client) => client.getGasPrice());
  const { data: gas } = useQuery({
    queryKey: ["picture-gas", picture.picture],
    queryFn: () => estimatePictureGas(chainClient(), picture),
    staleTime: Infinity,
  });
  const fee = gasPrice === undefined || gas === undefined ? undefined : gasPrice * gas;
  return (
    <Notice>
      The picture takes {formatPictureSize(picture)}.
      {fee !== undefined &&
        ` Storing it costs about ${formatCoins(fee, nativeCurrency)}, once, however many cards show it.`}
    </Notice>
  );
}
