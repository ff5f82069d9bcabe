import { analyse } from "chardet";
import { recognizeHeading } from "../headings.ts";
import type { Encoding } from "../table.ts";
import { CODE_PAGES, decodeAs, UNREADABLE } from "./code-pages.ts";
import { looksWestern } from "./looks-western.ts";

const WESTERN = "windows-1252";
const ASIAN = /[\p{sc=Han}\p{sc=Hangul}\u3040-\u30ff]/u;
const SAMPLE_BYTES = 50_000;
const PREVIEW_CHARACTERS = 40;

/** chardet can be fully confident of a dozen characters, and wrong. */
const TRUSTED = { bytes: 100, confidence: 80, lead: 30 };

/** chardet's names for the relatives of our code pages. */
const RELATIVES: Record<string, string> = {
  "iso-8859-1": WESTERN,
  "iso-8859-7": "windows-1253",
  "iso-8859-8": "windows-1255",
  "iso-8859-9": "windows-1254",
  "iso-8859-2": "windows-1250",
  gb18030: "gbk",
};

/** Tab, the line ends, quote, comma and semicolon, which no code page uses inside a character. */
const EDGES = new Set([9, 10, 13, 34, 44, 59]);

/** The distinct cells that aren't ASCII, one on a line. Addresses would drown them otherwise. */
function sampleCells(bytes: Uint8Array): Uint8Array {
  const seen = new Set<string>();
  const sample: number[] = [];
  let start = 0;
  let isAscii = true;
  for (let at = 0; at <= bytes.length && sample.length < SAMPLE_BYTES; at++) {
    const byte = bytes[at] ?? 10;
    isAscii &&= byte < 0x80;
    if (!EDGES.has(byte)) continue;
    if (!isAscii) {
      const cell = bytes.subarray(start, Math.min(at, start + SAMPLE_BYTES));
      const key = cell.join();
      if (!seen.has(key)) sample.push(...cell, 10);
      seen.add(key);
    }
    start = at + 1;
    isAscii = true;
  }
  return Uint8Array.from(sample);
}

interface Trial {
  name: string;
  text: string;
  isWhole: boolean;
  /** Signs among the letters, as a wrong code page makes them. */
  hasSigns: boolean;
  /** Cells that came out as a known heading. */
  headings: number;
  confidence: number;
}

/** Every code page's reading of the sample, the likeliest first. */
async function tryCodePages(sample: Uint8Array, isLong: boolean): Promise<Trial[]> {
  const matches = analyse(sample).map(({ name, confidence }) => ({
    name: RELATIVES[name.toLowerCase()] ?? name.toLowerCase(),
    confidence,
  }));
  const trials = Object.keys(CODE_PAGES).map(async (name): Promise<Trial> => {
    const text = await decodeAs(name, sample);
    const foreign = text.split("\n").filter((cell) => /^[^\p{sc=Latin}]{2,}$/u.test(cell));
    return {
      name,
      text,
      isWhole: !text.includes(UNREADABLE),
      hasSigns: /[¡-¿×÷†‡‰\u2500-\u25ff\uff61-\uff9f]/.test(text),
      headings: foreign.filter(recognizeHeading).length,
      confidence: matches.find((match) => match.name === name)?.confidence ?? 0,
    };
  });
  return (await Promise.all(trials)).sort(
    (a, b) =>
      Number(b.isWhole) - Number(a.isWhole) ||
      b.headings - a.headings ||
      (isLong ? 0 : Number(a.hasSigns) - Number(b.hasSigns)) ||
      b.confidence - a.confidence,
  );
}

/** The second byte of an East Asian character may be a Latin letter: "電" reads as "“d". */
function mayBeAsian(western: Trial, trials: Trial[]): boolean {
  // Only rare characters start with the byte of a small accented letter, as "ñu" does.
  if (!/[^\p{ASCII}à-ÿ]/u.test(western.text)) return false;
  return trials.some(({ isWhole, text }) => isWhole && ASIAN.test(text) && !/[a-z]/i.test(text));
}

function findSure(trials: Trial[], isLong: boolean): Trial | undefined {
  const [best, next] = trials;
  if (!best?.isWhole || !next) return undefined;
  if (best.headings >= 2 && next.headings === 0) return best;

  const isTrusted =
    isLong &&
    best.confidence >= TRUSTED.confidence &&
    (!next.isWhole || best.confidence - next.confidence >= TRUSTED.lead);
  if (isTrusted && best.name !== WESTERN) return best;

  const western = trials.find(({ name }) => name === WESTERN);
  return western && looksWestern(western.text) && !mayBeAsian(western, trials)
    ? western
    : undefined;
}

/** The likeliest code page of text that isn't Unicode, and how it would read in each. */
export async function detectCodePage(bytes: Uint8Array): Promise<Encoding> {
  const sample = sampleCells(bytes);
  const isLong = sample.filter((byte) => byte >= 0x80).length >= TRUSTED.bytes;
  const trials = await tryCodePages(sample, isLong);
  const sure = findSure(trials, isLong);
  return {
    name: (sure ?? trials[0])?.name ?? WESTERN,
    isGuess: !sure,
    previews: trials.map(({ name, text }) => ({
      name,
      text: text.trim().split("\n", 3).join(", ").slice(0, PREVIEW_CHARACTERS),
    })),
  };
}
