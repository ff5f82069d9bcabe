import { type Caption, PICTURE_SIZE } from "#lib/holder/sharing/link-preview.ts";
import { setParagraph, type Style } from "./paragraph.ts";
import { rasterise, toBitmap } from "./rasterise.ts";
import { directionOf, outline, widthOf, writable } from "./typeset.ts";

export interface Poster {
  caption: Caption;
  /** Up to three data URIs, the foremost first. */
  pictures: string[];
}

/** The light colours of app/globals.css. */
const COLOURS = { paper: "#f8f5ef", ink: "#201d18", muted: "#635c50", accent: "#0e5b52" };

const STYLES = {
  above: { typeface: "inter", sizes: [32, 28], maxLines: 1 },
  title: { typeface: "fraunces", sizes: [84, 68, 56, 46], maxLines: 3 },
  below: { typeface: "inter", sizes: [30], maxLines: 3 },
} satisfies Record<string, Style>;

/** More than any paragraph shows. */
const MAX_CHARACTERS = 300;
const LEADING = 1.24;
const GAP = 18;
const RIGHT_MARGIN = 64;

/** Where each picture's middle is, and its turn in degrees, by how many there are. */
const HANDS = [
  { height: 532, textLeft: 536, places: [{ x: 274, y: 311, turn: 0 }] },
  {
    height: 448,
    textLeft: 616,
    places: [
      { x: 362, y: 316, turn: 5 },
      { x: 242, y: 314, turn: -7 },
    ],
  },
  {
    height: 420,
    textLeft: 664,
    places: [
      { x: 326, y: 306, turn: 0 },
      { x: 224, y: 322, turn: -9 },
      { x: 428, y: 322, turn: 9 },
    ],
  },
] as const;

const SHADOW =
  '<filter id="shadow" x="-15%" y="-10%" width="130%" height="125%" color-interpolation-filters="sRGB">' +
  '<feDropShadow dy="10" stdDeviation="12" flood-color="#1e1400" flood-opacity=".35"/></filter>';

async function drawCaption(caption: Caption, left: number): Promise<string> {
  const width = PICTURE_SIZE.width - RIGHT_MARGIN - left;
  const write = (text: string): Promise<string> => writable(text.slice(0, MAX_CHARACTERS));
  const title = (await write(caption.title)) || caption.plainTitle;
  const parts = [
    [await write(caption.above), STYLES.above, COLOURS.accent],
    [title, STYLES.title, COLOURS.ink],
    [await write(caption.below), STYLES.below, COLOURS.muted],
  ] as const;
  const direction = directionOf(title);

  let [drawn, height] = ["", -GAP];
  for (const [text, style, colour] of parts) {
    if (!text) continue;
    const { lines, size } = await setParagraph(text, style, width);
    height += GAP;
    for (const line of lines) {
      const indent = direction === "rtl" ? width - widthOf(line, size) : 0;
      drawn += `<g fill="${colour}">${outline(line, size, left + indent, height + size * 0.96)}</g>`;
      height += size * LEADING;
    }
  }
  return `<g transform="translate(0 ${(PICTURE_SIZE.height - height) / 2})">${drawn}</g>`;
}

/** The cards on the left and the caption beside them, as a PNG in base64. */
export async function paintPoster({ caption, pictures }: Poster): Promise<string> {
  const { height, textLeft, places } = HANDS[pictures.length - 1] ?? HANDS[0];
  const width = (height * 5) / 7;
  const box = `x="${-width / 2}" y="${-height / 2}" width="${width}" height="${height}"`;

  let cards = "";
  for (const [index, { x, y, turn }] of places.entries()) {
    const bitmap = await toBitmap(pictures[index] ?? "", height);
    const card = `<image ${box} transform="translate(${x} ${y}) rotate(${turn})" href="${bitmap}"/>`;
    cards = `<g filter="url(#shadow)">${card}</g>${cards}`;
  }

  const size = `width="${PICTURE_SIZE.width}" height="${PICTURE_SIZE.height}"`;
  const paper = `<rect ${size} fill="${COLOURS.paper}"/>`;
  const words = await drawCaption(caption, textLeft);
  return rasterise(
    `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${SHADOW}${paper}${cards}${words}</svg>`,
  );
}
