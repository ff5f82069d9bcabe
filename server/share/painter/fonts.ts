import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as harfBuzz from "harfbuzzjs";
import decompress from "woff2-encoder/decompress";

/** The units in which a font gives its glyphs. */
export const EM = 1000;

const WEIGHT = 450;
const require = createRequire(import.meta.url);

/** One file of a family. Fontsource cuts each into many, so a name loads only what it needs. */
interface Slice {
  file: string;
  ranges: [first: number, last: number][];
  font?: Promise<harfBuzz.Font>;
}

const slicesByFamily = new Map<string, Slice[]>();

function slicesOf(family: string): Slice[] {
  const known = slicesByFamily.get(family);
  if (known) return known;

  const folder = `@fontsource-variable/${family}`;
  const listed: Record<string, string> = require(`${folder}/unicode.json`);
  // As in CSS, the last to name a character has it.
  const slices = Object.entries(listed)
    .reverse()
    .map(([name, ranges]) => ({
      file: `${folder}/files/${family}-${name.replace(/[[\]]/g, "")}-wght-normal.woff2`,
      ranges: ranges.split(",").map(parseRange),
    }));
  slicesByFamily.set(family, slices);
  return slices;
}

/** "U+41" or "U+41-5a". */
function parseRange(range: string): [number, number] {
  const [first = "", last = first] = range.trim().slice("U+".length).split("-");
  return [parseInt(first, 16), parseInt(last, 16)];
}

async function load({ file }: Slice): Promise<harfBuzz.Font> {
  const bytes = await decompress(readFileSync(require.resolve(file)));
  const font = new harfBuzz.Font(new harfBuzz.Face(new harfBuzz.Blob(bytes)));
  font.setScale(EM, EM);
  font.setVariations([new harfBuzz.Variation("wght", WEIGHT)]);
  return font;
}

/** The fonts that have every part of one character, from the first family that has any. */
export async function fontsFor(character: string, families: string[]): Promise<harfBuzz.Font[]> {
  const visible = character.replace(/\p{Default_Ignorable_Code_Point}/gu, "");
  const codes = Array.from(visible, (part) => part.codePointAt(0) ?? 0);
  const [base = -1] = codes;

  for (const family of families) {
    const fonts = [];
    for (const slice of slicesOf(family)) {
      if (!slice.ranges.some(([first, last]) => base >= first && base <= last)) continue;
      const font = await (slice.font ??= load(slice));
      if (codes.every((code) => font.nominalGlyph(code))) fonts.push(font);
    }
    if (fonts.length > 0) return fonts;
  }
  return [];
}

export type Typeface = "fraunces" | "inter";

export const EMOJI = "noto-emoji";

/** In the order to try them. Han characters take the forms of the language around them. */
export function familiesFor(text: string, typeface: Typeface): string[] {
  const isJapanese = /[\p{Script=Hiragana}\p{Script=Katakana}]/u.test(text);
  const han = isJapanese ? "jp" : /\p{Script=Hangul}/u.test(text) ? "kr" : "sc";
  const scripts = ["arabic", "hebrew", "thai", "devanagari", "bengali", "tamil"];
  const noto = [...scripts, han, "sc", "jp", "kr"].map((script) => `noto-sans-${script}`);
  return [...new Set([typeface, "inter", ...noto, EMOJI])];
}
