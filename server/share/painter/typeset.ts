/** Turns text into outlines. resvg's own setting draws boxes once a line needs two fonts. */
import bidiFactory from "bidi-js";
import * as harfBuzz from "harfbuzzjs";
import { EM, EMOJI, familiesFor, fontsFor, type Typeface } from "./fonts.ts";

type Direction = "ltr" | "rtl";

interface Glyph {
  font: harfBuzz.Font;
  id: number;
  x: number;
  y: number;
}

/** Glyphs from left to right. All is in a font's own units. */
export interface Line {
  glyphs: Glyph[];
  width: number;
}

interface Run {
  text: string;
  font: harfBuzz.Font;
  /** Odd from right to left. */
  level: number;
  /** Of its first character, among all from left to right. */
  place: number;
}

const bidi = bidiFactory();
const characters = new Intl.Segmenter("en", { granularity: "grapheme" });
const buffer = new harfBuzz.Buffer();

const IS_EMOJI = /\p{Emoji_Presentation}|[\uFE0F\u20E3]|\p{Extended_Pictographic}\u200D/u;
const IS_WRITING = /[\p{Letter}\p{Number}]/u;

/** bidi-js reads UTF-16 units, and would take the halves of an emoji for Latin letters. */
function forBidi(text: string): string {
  return text.replace(/[\u{1F000}-\u{1FAFF}]/gu, "\uFFFC\uFFFC");
}

export function directionOf(text: string): Direction {
  return bidi.getEmbeddingLevels(forBidi(text)).paragraphs[0]?.level ? "rtl" : "ltr";
}

function shape(text: string, font: harfBuzz.Font, level = 0): Line {
  buffer.reset();
  buffer.addText(text);
  buffer.setDirection(level % 2 ? harfBuzz.Direction.RTL : harfBuzz.Direction.LTR);
  buffer.guessSegmentProperties();
  harfBuzz.shape(font, buffer);

  const line: Line = { glyphs: [], width: 0 };
  for (const glyph of buffer.getGlyphInfosAndPositions()) {
    const { codepoint: id, xAdvance = 0, xOffset = 0, yOffset = 0 } = glyph;
    // Glyph 0 is the box.
    if (id !== 0) line.glyphs.push({ font, id, x: line.width + xOffset, y: yOffset });
    line.width += xAdvance;
  }
  return line;
}

async function fontFor(character: string, families: string[]): Promise<harfBuzz.Font | undefined> {
  if (!IS_EMOJI.test(character)) return (await fontsFor(character, families))[0];
  // Several files have the parts of a flag or a family, and one of them joins them.
  const fonts = await fontsFor(character, [EMOJI, ...families]);
  return fonts.toSorted((a, b) => shape(character, a).width - shape(character, b).width)[0];
}

/**
 * The text as the fonts can show it, on one line. A sign that they lack is left out. If they lack a
 * letter it is empty, since what remained would be another name.
 */
export async function writable(text: string): Promise<string> {
  const families = familiesFor(text, "inter");
  const plain = text.normalize().replace(/[\s\p{Control}]/gu, " ");
  let kept = "";
  for (const { segment } of characters.segment(plain)) {
    // A decorated letter such as 𝕂 has a plain form, and an emoji a first part.
    const simpler = IS_EMOJI.test(segment) ? ([...segment][0] ?? "") : segment.normalize("NFKC");
    if (await fontFor(segment, families)) kept += segment;
    else if (await fontFor(simpler, families)) kept += simpler;
    else if (IS_WRITING.test(segment)) return "";
  }
  return kept.replace(/ +/g, " ").trim();
}

/** Sets text that is `writable`. */
export async function typeset(
  text: string,
  typeface: Typeface,
  direction = directionOf(text),
): Promise<Line> {
  const families = familiesFor(text, typeface);
  const embedding = bidi.getEmbeddingLevels(forBidi(text), direction);
  const order = bidi.getReorderedIndices(forBidi(text), embedding);

  const runs: Run[] = [];
  for (const { segment, index } of characters.segment(text)) {
    const font = await fontFor(segment, families);
    const level = embedding.levels[index] ?? 0;
    const last = runs.at(-1);
    if (last && last.font === font && last.level === level) last.text += segment;
    else if (font) runs.push({ text: segment, font, level, place: order.indexOf(index) });
  }

  const line: Line = { glyphs: [], width: 0 };
  for (const run of runs.sort((a, b) => a.place - b.place)) {
    const { glyphs, width } = shape(run.text, run.font, run.level);
    line.glyphs.push(...glyphs.map((glyph) => ({ ...glyph, x: line.width + glyph.x })));
    line.width += width;
  }
  return line;
}

export function widthOf(line: Line, size: number): number {
  return (line.width * size) / EM;
}

/** One path whose baseline starts at `left`, so that a foil runs through all its letters. */
export function outline({ glyphs }: Line, size: number, left: number, baseline = 0): string {
  const scale = size / EM;
  const steps = glyphs.flatMap(({ font, id, x, y }) =>
    font.glyphToJson(id).map(({ type, values }) => {
      const points = values.map((value, index) =>
        index % 2 ? baseline - (y + value) * scale : left + (x + value) * scale,
      );
      return type + points.map((point) => point.toFixed(2)).join(" ");
    }),
  );
  return `<path d="${steps.join("")}"/>`;
}
