import type { MappedTable } from "../map-columns.ts";
import { type Encoding, type Finding, quote } from "../table.ts";
import { isStatusHeading } from "../declined.ts";
import { describeEncoding } from "./code-pages.ts";

const SHOWN_READINGS = 4;

/** A guess is good enough only while it touches nothing but the cells that are ignored. */
export function questionEncoding(
  table: MappedTable,
  encoding?: Encoding,
  needsAll = false,
): Finding | undefined {
  if (!encoding?.isGuess) return undefined;
  const { header, body, columns } = table;
  const isForeign = (cell = ""): boolean => /\P{ASCII}/u.test(cell);
  const read = columns.filter(
    ({ role, doubt, heading }) =>
      needsAll || role !== "ignore" || doubt || isStatusHeading(heading),
  );
  const first = header?.cells.some(isForeign)
    ? header
    : body.find(({ cells }) => read.some(({ index }) => isForeign(cells[index])));
  if (!first) return undefined;

  const readings = encoding.previews
    .slice(0, SHOWN_READINGS)
    .map(({ name, text }) => `${quote(text)} in ${describeEncoding(name)}`);
  return {
    line: first.line,
    message:
      `The file doesn't say which encoding it is in. Its text could be ${readings.join(", or ")}. ` +
      "Choose the encoding, or save the file as CSV UTF-8.",
  };
}
