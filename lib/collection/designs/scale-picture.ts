/** Runs in a browser only: it needs the browser's decoders and a canvas. */
import { COLLECTION_LIMITS } from "#lib/base/limits.ts";
import { UserError } from "#lib/base/user-error.ts";
import type { Picture } from "./design.ts";
import { type PictureType, pictureTypeOf, toPicture } from "./picture.ts";

const MAX_FILE_MEGABYTES = 50;
/** Twice the card's window, for sharp screens. */
const LONGEST_SIDE = 880;
const SHRINK_STEP = 0.8;
const QUALITIES = [0.85, 0.7, 0.55];
const ALWAYS_REDRAWN: PictureType[] = [
  // A camera notes the place in it, and the chain never forgets.
  "image/jpeg",
  // librsvg, with which many servers make a card's thumbnail, leaves it blank.
  "image/webp",
];

export interface ScaleOptions {
  /** Crop to the middle square, which fills the card's window. */
  isCropped?: boolean;
}

/** Makes a PNG, JPEG, WebP or SVG file fit to be stored on chain, which a WebP never is. */
export async function scalePicture(file: Blob, options: ScaleOptions = {}): Promise<Picture> {
  if (file.size > MAX_FILE_MEGABYTES * 1e6) {
    throw new UserError(`This file is larger than ${MAX_FILE_MEGABYTES} MB. Choose a smaller one.`);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const type = pictureTypeOf(bytes);
  const image = await decode(new Blob([bytes], { type }));
  // An SVG need not state a size.
  const [width, height] = [image.naturalWidth || LONGEST_SIDE, image.naturalHeight || LONGEST_SIDE];

  const needsCrop = options.isCropped && width !== height;
  if (fits(file) && !needsCrop && !ALWAYS_REDRAWN.includes(type)) return toPicture(bytes);

  const extent = needsCrop ? Math.min(width, height) : Math.max(width, height);
  const largest = type === "image/svg+xml" ? LONGEST_SIDE : Math.min(extent, LONGEST_SIDE);
  for (let side = largest; ; side *= SHRINK_STEP) {
    const scale = side / extent;
    const scaled = await encode(draw(image, width * scale, height * scale, side));
    if (scaled) return toPicture(new Uint8Array(await scaled.arrayBuffer()));
  }
}

function fits(file: Blob): boolean {
  return file.size <= COLLECTION_LIMITS.pictureBytes;
}

/** As an image, an SVG runs no script and loads nothing. */
async function decode(file: Blob): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  try {
    await image.decode();
    return image;
  } catch (cause) {
    throw new UserError("This picture can't be read. The file may be damaged.", { cause });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** Draws the image at `width` by `height`, and keeps at most `side` of its middle each way. */
function draw(
  image: HTMLImageElement,
  width: number,
  height: number,
  side: number,
): OffscreenCanvasRenderingContext2D {
  const pixels = (length: number): number => Math.max(1, Math.round(Math.min(length, side)));
  const canvas = new OffscreenCanvas(pixels(width), pixels(height));
  const context = canvas.getContext("2d");
  if (!context) throw new UserError("This browser can't scale pictures.");

  context.imageSmoothingQuality = "high";
  context.drawImage(image, (canvas.width - width) / 2, (canvas.height - height) / 2, width, height);
  return context;
}

/** The best file that fits, if any does. Only a PNG keeps transparency, and a JPEG makes it black. */
async function encode(context: OffscreenCanvasRenderingContext2D): Promise<Blob | undefined> {
  const jpegs = QUALITIES.map((quality) => ({ type: "image/jpeg", quality }));
  for (const format of [{ type: "image/png" }, ...(isOpaque(context) ? jpegs : [])]) {
    const file = await context.canvas.convertToBlob(format);
    if (fits(file)) return file;
  }
  return undefined;
}

function isOpaque(context: OffscreenCanvasRenderingContext2D): boolean {
  const { data } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  // The outermost pixels of a scaled picture may be only partly covered.
  return data.every((channel, index) => index % 4 !== 3 || channel >= 128);
}
