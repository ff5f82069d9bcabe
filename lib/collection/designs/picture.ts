import { bytesToHex, hexToBytes } from "viem";
import { COLLECTION_LIMITS } from "#lib/base/limits.ts";
import { UserError } from "#lib/base/user-error.ts";
import { formatNumber } from "#lib/base/format/count.ts";
import { type Picture, pictureSize } from "./design.ts";

/** How each type of file begins, read as Windows-1252. */
const SIGNATURES = {
  "image/png": /^‰PNG/,
  "image/jpeg": /^ÿØÿ/,
  "image/webp": /^RIFF.{4}WEBP/s,
  "image/svg+xml": /^(ï»¿)?\s*(<(\?xml|!--|!DOCTYPE svg).*)?<svg[\s>]/s,
};
const SIGNATURE_BYTES = 8_192;
/** How JPEG, PNG and WebP each announce Exif data. */
const CAMERA_DATA = /^(ÿØÿ.*Exif\0\0|‰PNG.*eXIf|RIFF.*EXIF)/s;

export type PictureType = keyof typeof SIGNATURES;
export const PICTURE_TYPES = Object.keys(SIGNATURES) as PictureType[];

const asText = (bytes: Uint8Array): string => new TextDecoder("windows-1252").decode(bytes);

/** Goes by the contents, because a file's name may lie. */
export function pictureTypeOf(bytes: Uint8Array): PictureType {
  const start = asText(bytes.subarray(0, SIGNATURE_BYTES));
  const type = PICTURE_TYPES.find((candidate) => SIGNATURES[candidate].test(start));
  if (!type) throw new UserError("This file is not a PNG, JPEG, WebP or SVG picture.");
  return type;
}

/** A file that is small enough as it is. A browser can shrink others with `scalePicture`. */
export function toPicture(bytes: Uint8Array): Picture {
  const pictureType = pictureTypeOf(bytes);
  if (bytes.length > COLLECTION_LIMITS.pictureBytes) {
    throw new UserError(
      `This picture takes ${formatNumber(bytes.length)} bytes, ` +
        `and ${formatNumber(COLLECTION_LIMITS.pictureBytes)} is the most.`,
    );
  }
  return { pictureType, picture: bytesToHex(bytes) };
}

export function hasCameraData({ picture }: Picture): boolean {
  return CAMERA_DATA.test(asText(hexToBytes(picture)));
}

/** "47.2 kB". */
export function formatPictureSize(picture: Picture): string {
  return `${Math.max(0.1, pictureSize(picture) / 1000).toFixed(1)} kB`;
}
