import { withoutBlanks } from "#lib/chain/parse-address.ts";
import { splitPrefix } from "./prefixes.ts";

/** What a spreadsheet leaves of an address that it took for a number: 4.2E+47. */
export const ADDRESS_AS_NUMBER = /^\d(?:[.,]\d+)?e\+?[3-4]\d$/i;

export const ENS_NAME = /^[^\s@]+\.eth$/i;

/** Loose on purpose: a damaged address still marks its row as data, and its column as recipients. */
export function looksLikeAddress(cell: string): boolean {
  const text = withoutBlanks(splitPrefix(cell).address);
  return (
    /^'?(?:0x\w{16,}|[\da-f]{40})$/i.test(text) ||
    ADDRESS_AS_NUMBER.test(text) ||
    ENS_NAME.test(cell)
  );
}

/** Looser still, for a cell that stands where an address should: "Ox40b2…", or a link to one. */
export function resemblesAddress(cell: string): boolean {
  const text = withoutBlanks(cell).normalize("NFKC");
  const digits = text.match(/[\da-f]/gi)?.length ?? 0;
  return (
    /^\W?(?:0[x×х]|[oо][x×х][\da-f]*\d)/i.test(text) ||
    /^\S*[/=]0x[\da-f]{40}\S*$/i.test(cell) ||
    (digits >= 24 && digits >= text.length * 0.8)
  );
}

/** A file's or a transaction's. An address that lost its 0x looks the same. */
export function looksLikeHash(cell: string): boolean {
  return /^(?:[\da-f]{40}|0x[\da-f]{64})$/i.test(cell);
}

export function looksLikeNumber(cell: string): boolean {
  return /^[+-]?\d[\d.,]*(?:e[+-]?\d+)?$/i.test(cell);
}

export function hasEmail(cell: string): boolean {
  return /[\w+-]@[\w-]+\.[a-z]{2}/i.test(cell) && !/^\w+:\/\//.test(cell);
}

/** The spreadsheet's own errors, in English and as other languages spell them, and overflow. */
export function isSpreadsheetError(cell: string): boolean {
  return /^#(?:N\/A|N\/D|NV|DIV\/0!|¿?NAME\?|NOM\?|¡?[A-Z]{3,12}!|#{3,})$/.test(cell);
}
