import type { Typeface } from "./fonts.ts";
import { directionOf, type Line, typeset, widthOf } from "./typeset.ts";

export interface Style {
  typeface: Typeface;
  /** The largest first. */
  sizes: [number, ...number[]];
  maxLines: number;
}

export interface Paragraph {
  lines: Line[];
  size: number;
}

const words = new Intl.Segmenter("en", { granularity: "word" });
const characters = new Intl.Segmenter("en", { granularity: "grapheme" });

/** Cut where a line may end: before a word, in scripts without spaces too. */
function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  for (const { segment, isWordLike } of words.segment(text)) {
    const last = pieces.at(-1);
    const mayBreak =
      last?.endsWith(" ") || (isWordLike && /[\p{L}\p{M}、。，-]$/u.test(last ?? ""));
    if (last === undefined || mayBreak) pieces.push(segment);
    else pieces[pieces.length - 1] += segment;
  }
  return pieces;
}

function charactersOf(text: string): string[] {
  return Array.from(characters.segment(text), ({ segment }) => segment);
}

type Fits = (text: string) => Promise<boolean>;

/** Stops one line past the limit. */
async function breakLines(pieces: string[], fits: Fits, maxLines: number): Promise<string[]> {
  const lines = [""];
  for (const piece of pieces) {
    for (const part of (await fits(piece)) ? [piece] : charactersOf(piece)) {
      if (await fits(lines.at(-1) + part)) lines[lines.length - 1] += part;
      else if (lines.push(part) > maxLines) return lines;
    }
  }
  return lines;
}

async function withEllipsis(line: string, fits: Fits): Promise<string> {
  const kept = charactersOf(line.trim());
  while (kept.length > 0 && !(await fits(`${kept.join("")}…`))) kept.pop();
  return `${kept.join("").trim()}…`;
}

/** At the largest size that cuts no word. At the smallest, what is too long ends in "…". */
export async function setParagraph(text: string, style: Style, width: number): Promise<Paragraph> {
  const { typeface, sizes, maxLines } = style;
  const direction = directionOf(text);
  const set = (line: string): Promise<Line> => typeset(line.trim(), typeface, direction);
  const pieces = piecesOf(text);

  let [size] = sizes;
  let lines: string[] = [];
  const fits: Fits = async (line) => widthOf(await set(line), size) <= width;
  for (size of sizes) {
    lines = await breakLines(pieces, fits, maxLines);
    if (lines.length <= maxLines && (await Promise.all(pieces.map(fits))).every(Boolean)) break;
  }
  if (lines.length > maxLines) {
    lines.splice(-2, 2, await withEllipsis(lines.at(-2) ?? "", fits));
  }
  return { lines: await Promise.all(lines.map(set)), size };
}
