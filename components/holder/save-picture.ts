import { saveFile } from "#components/ui/save-file.ts";
import type { ChosenCard } from "#lib/holder/transfers/chosen-card.ts";

export type PictureFormat = "svg" | "png";

const SVG_TYPE = "image/svg+xml";
/** A card's 5:7 frame, in enough pixels to print it at twice its size. */
const FRAME = { width: 1500, height: 2100 };

async function decode(picture: Blob): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = await toDataUri(picture);
  await image.decode();
  return image;
}

function toDataUri(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** A bitmap keeps its own size. A drawing has none, and is fitted into the frame. */
async function toCanvas(picture: Blob): Promise<HTMLCanvasElement> {
  const image = await decode(picture);
  const { width, height } = picture.type.startsWith(SVG_TYPE) ? FRAME : image;
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  // An SVG inside an SVG keeps its proportions, which one drawn straight onto a canvas may not.
  canvas.getContext("2d")?.drawImage(await decode(embed(image.src, canvas)), 0, 0);
  return canvas;
}

function embed(dataUri: string, { width, height }: typeof FRAME): Blob {
  const size = `width="${width}" height="${height}"`;
  const href = dataUri.replace(/[^\w+/=:;,.-]/g, "");
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size}><image ${size} href="${href}"/></svg>`;
  return new Blob([svg], { type: SVG_TYPE });
}

async function toSvg(picture: Blob): Promise<Blob> {
  if (picture.type.startsWith(SVG_TYPE)) return picture;
  const image = await decode(picture);
  return embed(image.src, image);
}

async function toPng(picture: Blob): Promise<Blob> {
  if (picture.type === "image/png") return picture;
  const canvas = await toCanvas(picture);
  return new Promise((resolve, reject) =>
    canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("The picture is too large.")))),
  );
}

function fileName({ name, collectionName, id }: ChosenCard): string {
  const words = (name || collectionName).toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["card"];
  return [...words, id].join("-");
}

/** Fetches the picture at `url`, of any kind, and hands it to the browser in `format`. */
export async function savePicture(
  url: string,
  card: ChosenCard,
  format: PictureFormat,
): Promise<void> {
  const response = await fetch(url, {
    referrerPolicy: "no-referrer",
    signal: AbortSignal.timeout(30_000),
  });
  if (!response.ok) throw new Error(`The picture's server answered ${response.status}.`);
  const convert = format === "svg" ? toSvg : toPng;
  saveFile(`${fileName(card)}.${format}`, await convert(await response.blob()));
}
