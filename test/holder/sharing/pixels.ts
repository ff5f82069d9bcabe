import sharp, { type Sharp } from "sharp";

export const [RED, GREEN] = ["#ff0000", "#008000"];

/** In a link's picture, a point that a single card's window covers. */
export const CARD_MIDDLE = { left: 274, top: 311 };

export function square(background: string): Sharp {
  return sharp({ create: { width: 64, height: 64, channels: 3, background } });
}

export function dataUri(type: string, content: string | Buffer): string {
  return `data:${type};base64,${Buffer.from(content).toString("base64")}`;
}

export async function colourAt(png: Buffer, point: typeof CARD_MIDDLE): Promise<string> {
  const pixel = sharp(png).extract({ ...point, width: 1, height: 1 });
  return `#${(await pixel.removeAlpha().raw().toBuffer()).toString("hex")}`;
}
