import Papa from "papaparse";
import { UserError } from "#lib/base/user-error.ts";
import { chooseDelimiter } from "./choose-delimiter.ts";
import { unguardFormula } from "./formula-guard.ts";
import { checkColumnCount, checkRecordCount } from "./limits.ts";
import { isBlank, quote, type TableRecord } from "./table.ts";

/** Papa Parse can search to the end of its input for each row; small inputs keep that linear. */
const CHUNK_CHARACTERS = 32_768;
const MAX_CHUNKS = 200;
const LONG_LINE = /(?<![^\n])[^\n]{1000000}/;

/** Marks a cell whose opening quote is never closed. Unicode keeps it for such private use. */
const UNCLOSED = "\uFDD0";

/** Excel's hint of the separator, and the fence around a table that was copied from a chat. */
const SEPARATOR_HINT = /^"?sep=(.)"?(?=\n)/i;
const CODE_FENCE = /^```\w*(?=\n)|(?<=\n)```\s*$/g;

/** "0x… 2" and "0x…=2", as airdrop tools take them. */
const ADDRESS_THEN_VALUE = /^(0x[\da-f]{40})[ =]+(\S.*)$/i;

/**
 * Rewrites cells that start with a quote into strict CSV. Otherwise a space before the quote would
 * split its cell, and `"Big" Jim` would swallow the rows below it.
 */
function mendQuotes(text: string, delimiter: string): string {
  const edge = `\\u{${delimiter.charCodeAt(0).toString(16)}}\\n`;
  const quoted = `("[^"]*(?:""[^"]*)*") *(?![^${edge}])`;
  const cell = new RegExp(`(?<![^${edge}]) *(?:${quoted}|("[^${edge}]*))`, "gu");
  return text.replace(cell, (_, wellFormed: string | undefined, stray: string) => {
    if (wellFormed) return wellFormed;
    const mark = stray.includes('"', 1) ? "" : UNCLOSED;
    return `"${mark}${stray.replaceAll('"', '""')}"`;
  });
}

function toRecord(line: number, raw: string[]): TableRecord {
  const pair = raw.length === 1 && ADDRESS_THEN_VALUE.exec(raw.join().trim());
  const cells = (pair ? pair.slice(1) : raw).map((cell) => unguardFormula(cell.trim()).trim());
  checkColumnCount(cells.findLastIndex(Boolean) + 1, line);

  const unclosed = cells.find((cell) => cell.startsWith(UNCLOSED));
  if (!unclosed) return { line, cells };
  const damage = `The quote that opens ${quote(unclosed.slice(1))} is never closed. Close or remove it.`;
  return { line, cells, damage };
}

/** Addresses pasted on one line, with commas or spaces between them. */
function readAddressLine(text: string): TableRecord[] | undefined {
  const list = text.trim();
  if (!/^0x\w+[\t ,;]+0x/i.test(list) || list.includes("\n")) return undefined;
  const addresses = list.split(/[\t ,;]+/).filter(Boolean);
  if (!addresses.every((address) => /^0x/i.test(address))) return undefined;

  checkRecordCount(addresses.length);
  const line = 1 + countBreaks(text.slice(0, text.indexOf(list)));
  return addresses.map((address, at) => ({ line, cells: [address], entry: at + 1 }));
}

function countBreaks(text: string): number {
  return text.includes("\n") ? text.split("\n").length - 1 : 0;
}

/** Reads CSV, TSV or a plain list, whose lines all end in "\n". */
export function readDelimited(source: string): TableRecord[] {
  const addresses = readAddressLine(source);
  if (addresses) return addresses;
  if (LONG_LINE.test(source)) {
    throw new UserError("This file has a line of over a million characters, so it isn't a sheet.");
  }

  const text = source.replace(SEPARATOR_HINT, "").replace(CODE_FENCE, "");
  const delimiter = SEPARATOR_HINT.exec(source)?.[1] ?? chooseDelimiter(text);
  const records: TableRecord[] = [];
  let line = 1;
  const config = {
    delimiter,
    newline: "\n" as const,
    // Papa Parse recurses once for each chunk.
    chunkSize: Math.max(CHUNK_CHARACTERS, Math.ceil(text.length / MAX_CHUNKS)),
    step({ data: cells }: Papa.ParseStepResult<string[]>) {
      if (!isBlank(cells)) checkRecordCount(records.push(toRecord(line, cells)));
      line += cells.reduce((lines, cell) => lines + countBreaks(cell), 1);
    },
  };
  Papa.parse(mendQuotes(text, delimiter), config);
  return records;
}
