import Papa from "papaparse";
import { hasEmail, looksLikeAddress } from "./cell-kinds.ts";
import { recognizeHeading } from "./headings.ts";
import { isBlank } from "./table.ts";

const DELIMITERS = ["\t", ";", ","];
const SAMPLE_CHARACTERS = 65_536;
const SAMPLE_ROWS = 200;

interface Trial {
  delimiter: string;
  /** Cells that came out as a heading, an address, an email or a link. */
  meaningful: number;
  /** Rows as wide as the most usual row. */
  regular: number;
  width: number;
}

function isMeaningful(cell: string): boolean {
  if (looksLikeAddress(cell)) return true;
  if (/[\t;,]/.test(cell)) return false;
  return Boolean(recognizeHeading(cell)) || hasEmail(cell) || /^https?:\/\//.test(cell);
}

function tryDelimiter(sample: string, delimiter: string): Trial {
  const rows = Papa.parse<string[]>(sample, { delimiter, newline: "\n" })
    .data.filter((cells) => !isBlank(cells))
    .slice(0, SAMPLE_ROWS);
  const meaningful = rows.flat().filter(isMeaningful);
  const [usual = []] = [...Map.groupBy(rows, (cells) => cells.length).values()].sort(
    (a, b) => b.length - a.length,
  );
  return {
    delimiter,
    meaningful: meaningful.length,
    regular: usual.length,
    width: usual[0]?.length ?? 0,
  };
}

/**
 * Counting separators is fooled by titles and by commas in names, so each is tried, and the one that
 * makes the most sense of the file wins. A plain list ends up with one that it doesn't contain.
 */
export function chooseDelimiter(text: string): string {
  const sample = text.trimStart().slice(0, SAMPLE_CHARACTERS);
  const trials = DELIMITERS.map((delimiter) => tryDelimiter(sample, delimiter));
  const isBetter = (a: Trial, b: Trial): boolean =>
    (a.meaningful - b.meaningful || a.regular - b.regular || a.width - b.width) > 0;
  return trials.reduce((best, trial) => (isBetter(trial, best) ? trial : best)).delimiter;
}
